CREATE TEMPORARY VIEW spans AS SELECT * FROM VALUES (INTERVAL '1-1' YEAR TO MONTH, INTERVAL '1 00:00:00.000001' DAY TO SECOND, 2), (INTERVAL '-0-5' YEAR TO MONTH, INTERVAL '-0 00:00:00.000005' DAY TO SECOND, -2), (NULL, NULL, 0) AS t(m, s, n);
--= ok
SELECT m + INTERVAL 1 YEAR, s - INTERVAL 1 HOUR, -m, abs(s), m div INTERVAL 2 MONTHS, s div INTERVAL 1 HOUR, m + NULL FROM spans;
--= (m + INTERVAL '1' YEAR): interval_year_month | (s - INTERVAL '01' HOUR): interval_day_time | (- m): interval_year_month | abs(s): interval_day_time | (m div INTERVAL '2' MONTH): bigint | (s div INTERVAL '01' HOUR): bigint | (m + NULL): interval_year_month
--> 2-1 | 0 23:00:00.000001000 | -1-1 | 1 00:00:00.000001000 | 6 | 24 | NULL
--> 0-7 | -0 01:00:00.000005000 | 0-5 | 0 00:00:00.000005000 | -2 | 0 | NULL
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL
SELECT m * n, n * s, m / n, s / n, m * 1.5, s / 0.4, m * 0.5D, s / 2F, s * '2', m * 0.50000000000000000000 FROM spans;
--= (m * n): interval_year_month | (s * n): interval_day_time | (m / n): interval_year_month | (s / n): interval_day_time | (m * 1.5): interval_year_month | (s / 0.4): interval_day_time | (m * 0.5): interval_year_month | (s / 2.0): interval_day_time | (s * 2): interval_day_time | (m * 0.50000000000000000000): interval_year_month
--> 2-2 | 2 00:00:00.000002000 | 0-7 | 0 12:00:00.000001000 | 1-8 | 2 12:00:00.000003000 | 0-7 | 0 12:00:00.000001000 | 2 00:00:00.000002000 | 0-7
--> 0-10 | 0 00:00:00.000010000 | 0-3 | 0 00:00:00.000003000 | -0-8 | -0 00:00:00.000013000 | -0-3 | -0 00:00:00.000003000 | -0 00:00:00.000010000 | -0-3
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
SELECT typeof(INTERVAL 1 DAY + INTERVAL 1 MINUTE) AS a, typeof(INTERVAL 1 YEAR - INTERVAL 1 YEAR) AS b, typeof(INTERVAL 1 YEAR * 2) AS c, INTERVAL 7 MONTHS / 2;
--= a: string | b: string | c: string | (INTERVAL '7' MONTH / 2): interval_year_month
--> interval day to minute | interval year | interval year to month | 0-4
SELECT m > INTERVAL 1 YEAR, s < INTERVAL 1 DAY FROM spans;
--= (m > INTERVAL '1' YEAR): boolean | (s < INTERVAL '1' DAY): boolean
--> true | false
--> false | true
--> NULL | NULL
SELECT sum(m), sum(s), avg(m), avg(s), min(m), max(s) FROM spans;
--= sum(m): interval_year_month | sum(s): interval_day_time | avg(m): interval_year_month | avg(s): interval_day_time | min(m): interval_year_month | max(s): interval_day_time
--> 0-8 | 0 23:59:59.999996000 | 0-4 | 0 11:59:59.999998000 | -0-5 | 1 00:00:00.000001000
SELECT m + s FROM spans;
--! DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
SELECT m * m FROM spans;
--! DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
SELECT m / (n - 2) FROM spans;
--! INTERVAL_DIVIDED_BY_ZERO
SELECT m + INTERVAL '2147483647' MONTH FROM spans;
--! INTERVAL_ARITHMETIC_OVERFLOW.WITH_SUGGESTION
SELECT m * 2147483647 FROM spans;
--! INVALID_REQUEST
SELECT s * double('NaN') FROM spans;
--! INVALID_REQUEST
SELECT -i FROM VALUES (INTERVAL '-2147483648' MONTH) AS t(i);
--! INTERVAL_ARITHMETIC_OVERFLOW.WITHOUT_SUGGESTION
SELECT i / -1 FROM VALUES (INTERVAL '-2147483648' MONTH) AS t(i);
--! INTERVAL_ARITHMETIC_OVERFLOW.WITH_SUGGESTION
SELECT sum(i) FROM VALUES (INTERVAL '2147483647' MONTH), (INTERVAL '1' MONTH) AS t(i);
--! INTERVAL_ARITHMETIC_OVERFLOW.WITH_SUGGESTION
SELECT try_add(m, INTERVAL '2147483647' MONTH), try_multiply(s, 1e300), try_divide(m, n - 2) FROM spans;
--= try_add(m, INTERVAL '2147483647' MONTH): interval_year_month | try_multiply(s, 1.0E300): interval_day_time | try_divide(m, (n - 2)): interval_year_month
--> NULL | NULL | NULL
--> 178956970-2 | NULL | 0-1
--> NULL | NULL | NULL
SET spark.sql.ansi.enabled = false;
--= key: string | value: string
--> spark.sql.ansi.enabled | false
SELECT s / (n - 2) FROM spans;
--! INTERVAL_DIVIDED_BY_ZERO
SELECT m + INTERVAL '2147483647' MONTH FROM spans;
--! INTERVAL_ARITHMETIC_OVERFLOW.WITH_SUGGESTION
