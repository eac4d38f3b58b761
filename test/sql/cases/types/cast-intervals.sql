SELECT x, TRY_CAST(x AS INTERVAL YEAR TO MONTH) AS c1, TRY_CAST(x AS INTERVAL YEAR) AS c2, TRY_CAST(x AS INTERVAL MONTH) AS c3 FROM VALUES ('1-2'), (' -1-11 '), ('1-12'), ('+7'), ('-2147483648'), ('interval -\'-1-2\' year  to month'), ('INTERVAL \'3\' YEAR'), ('1 year'), (NULL) AS t(x);
--= x: string | c1: interval_year_month | c2: interval_year_month | c3: interval_year_month
--> 1-2 | 1-2 | NULL | NULL
--> " -1-11 " | -1-11 | NULL | NULL
--> 1-12 | NULL | NULL | NULL
--> +7 | NULL | 7-0 | 0-7
--> -2147483648 | NULL | NULL | -178956970-8
--> interval -'-1-2' year  to month | 1-2 | NULL | NULL
--> INTERVAL '3' YEAR | NULL | 3-0 | NULL
--> 1 year | NULL | NULL | NULL
--> NULL | NULL | NULL | NULL
SELECT x, TRY_CAST(x AS INTERVAL DAY TO SECOND) AS c1, TRY_CAST(x AS INTERVAL DAY TO HOUR) AS c2, TRY_CAST(x AS INTERVAL HOUR TO MINUTE) AS c3, TRY_CAST(x AS INTERVAL MINUTE TO SECOND) AS c4, TRY_CAST(x AS INTERVAL SECOND) AS c5, TRY_CAST(x AS INTERVAL HOUR) AS c6 FROM VALUES ('1 2:3:4.123456789'), ('-1 23'), ('1 24'), ('100:59'), ('1:60'), ('-5:6.7'), ('12.5'), ('12'), ('INTERVAL \'1 2\' DAY TO HOUR'), ('1.'), (NULL) AS t(x);
--= x: string | c1: interval_day_time | c2: interval_day_time | c3: interval_day_time | c4: interval_day_time | c5: interval_day_time | c6: interval_day_time
--> 1 2:3:4.123456789 | 1 02:03:04.123456000 | NULL | NULL | NULL | NULL | NULL
--> -1 23 | NULL | -1 23:00:00.000000000 | NULL | NULL | NULL | NULL
--> 1 24 | NULL | NULL | NULL | NULL | NULL | NULL
--> 100:59 | NULL | NULL | 4 04:59:00.000000000 | 0 01:40:59.000000000 | NULL | NULL
--> 1:60 | NULL | NULL | NULL | NULL | NULL | NULL
--> -5:6.7 | NULL | NULL | NULL | -0 00:05:06.700000000 | NULL | NULL
--> 12.5 | NULL | NULL | NULL | NULL | 0 00:00:12.500000000 | NULL
--> 12 | NULL | NULL | NULL | NULL | 0 00:00:12.000000000 | 0 12:00:00.000000000
--> INTERVAL '1 2' DAY TO HOUR | NULL | 1 02:00:00.000000000 | NULL | NULL | NULL | NULL
--> 1. | NULL | NULL | NULL | NULL | NULL | NULL
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL
SELECT x, CAST(x AS INTERVAL) AS parsed FROM VALUES ('1 year 2 months -3 weeks'), ('INTERVAL - 1.5 seconds 61 minutes'), ('.5 second'), ('1.5 days'), ('1 milliseconds 2 microsecond'), ('0 days'), ('1'), ('interval'), ('1day'), (NULL) AS t(x);
--= x: string | parsed: string
--> 1 year 2 months -3 weeks | 1 years 2 months -21 days
--> INTERVAL - 1.5 seconds 61 minutes | 1 hours 58.5 seconds
--> .5 second | 0.5 seconds
--> 1.5 days | NULL
--> 1 milliseconds 2 microsecond | 0.001002 seconds
--> 0 days | 0 seconds
--> 1 | NULL
--> interval | NULL
--> 1day | NULL
--> NULL | NULL
SELECT CAST(x AS INTERVAL YEAR) FROM VALUES ('1-2'), (NULL) AS t(x);
--! INVALID_INTERVAL_FORMAT.UNMATCHED_FORMAT_STRING
SELECT CAST(x AS INTERVAL DAY) FROM VALUES ('a day'), (NULL) AS t(x);
--! INVALID_INTERVAL_FORMAT.UNMATCHED_FORMAT_STRING_WITH_NOTICE
SELECT x, string(x) AS shown, string(TRY_CAST(x AS INTERVAL DAY)) AS c1, string(TRY_CAST(x AS INTERVAL HOUR TO MINUTE)) AS c2, string(TRY_CAST(x AS INTERVAL MINUTE TO SECOND)) AS c3, TRY_CAST(x AS SMALLINT) AS whole, CAST(x AS DECIMAL(10,2)) AS exact FROM VALUES (INTERVAL '1 02:03:04.565' DAY TO SECOND), (INTERVAL '-0 00:00:10' DAY TO SECOND), (NULL) AS t(x);
--= x: interval_day_time | shown: string | c1: string | c2: string | c3: string | whole: smallint | exact: decimal(10,2)
--> 1 02:03:04.565000000 | INTERVAL '1 02:03:04.565' DAY TO SECOND | INTERVAL '1' DAY | INTERVAL '26:03' HOUR TO MINUTE | INTERVAL '1563:04.565' MINUTE TO SECOND | NULL | 93784.57
--> -0 00:00:10.000000000 | INTERVAL '-0 00:00:10' DAY TO SECOND | INTERVAL '0' DAY | INTERVAL '00:00' HOUR TO MINUTE | INTERVAL '-00:10' MINUTE TO SECOND | -10 | -10.00
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL
SELECT x, string(x) AS shown, string(TRY_CAST(x AS INTERVAL YEAR)) AS c1, string(TRY_CAST(x AS INTERVAL MONTH)) AS c2, int(x) AS months FROM VALUES (INTERVAL '-1-11' YEAR TO MONTH), (INTERVAL '0-3' YEAR TO MONTH), (NULL) AS t(x);
--= x: interval_year_month | shown: string | c1: string | c2: string | months: int
--> -1-11 | INTERVAL '-1-11' YEAR TO MONTH | INTERVAL '-1' YEAR | INTERVAL '-23' MONTH | -23
--> 0-3 | INTERVAL '0-3' YEAR TO MONTH | INTERVAL '0' YEAR | INTERVAL '3' MONTH | 3
--> NULL | NULL | NULL | NULL | NULL
SELECT TRY_CAST(x AS INTERVAL YEAR) AS c1, TRY_CAST(x AS INTERVAL YEAR TO MONTH) AS c2, TRY_CAST(x AS INTERVAL DAY) AS c3, TRY_CAST(x AS INTERVAL SECOND) AS c4 FROM VALUES (3), (-200000000), (NULL) AS t(x);
--= c1: interval_year_month | c2: interval_year_month | c3: interval_day_time | c4: interval_day_time
--> 3-0 | 0-3 | 3 00:00:00.000000000 | 0 00:00:03.000000000
--> NULL | -16666666-8 | NULL | -2314 19:33:20.000000000
--> NULL | NULL | NULL | NULL
SELECT TRY_CAST(x AS INTERVAL YEAR) AS c1, TRY_CAST(x AS INTERVAL DAY) AS c2, TRY_CAST(x AS INTERVAL SECOND) AS c3, CAST(CAST(x AS INTERVAL DAY) AS INTERVAL HOUR) AS hours FROM VALUES (1.5), (-1.0000005), (NULL) AS t(x);
--= c1: interval_year_month | c2: interval_day_time | c3: interval_day_time | hours: interval_day_time
--> 1-0 | 1 00:00:00.000000000 | 0 00:00:01.500000000 | 1 12:00:00.000000000
--> -1-0 | -1 00:00:00.000000000 | -0 00:00:01.000001000 | -1 00:00:00.000000000
--> NULL | NULL | NULL | NULL
-- These casts raise errors outside ANSI mode too.
SET spark.sql.ansi.enabled = false;
--= key: string | value: string
--> spark.sql.ansi.enabled | false
SELECT tinyint(x) FROM VALUES (INTERVAL 1000 DAYS) AS t(x);
--! CAST_OVERFLOW
SELECT CAST(x AS INTERVAL YEAR) FROM VALUES (2147483647) AS t(x);
--! CAST_OVERFLOW
