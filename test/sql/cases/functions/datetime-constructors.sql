SET spark.sql.session.timeZone=America/Los_Angeles;
--= key: string | value: string
--> spark.sql.session.timeZone | America/Los_Angeles
SELECT y, string(make_date(y, m, d)) made FROM VALUES (2024, 2, 29), (0, 2, 29), (-1, 12, 31), (300000, 1, 1), (NULL, 13, 1), (2000, 1, NULL) AS t(y, m, d);
--= y: int | made: string
--> 2024 | 2024-02-29
--> 0 | 0000-02-29
--> -1 | -0001-12-31
--> 300000 | +300000-01-01
--> NULL | NULL
--> 2000 | NULL
SELECT make_date(y, 2, 29) FROM VALUES (2000), (1900) AS t(y);
--! DATETIME_FIELD_OUT_OF_BOUNDS.WITH_SUGGESTION
SELECT make_date(y, 1, 1) FROM VALUES (2000), (6000000) AS t(y);
--! ARITHMETIC_OVERFLOW
CREATE TEMPORARY VIEW clocks AS SELECT * FROM VALUES (1, 3, 14, 2, 30, 0.5), (2, 11, 7, 1, 30, 59.999999), (3, 12, 31, 23, 59, 60), (4, 1, 1, NULL, 0, 0) AS t(id, mo, d, h, mi, s);
--= ok
SELECT id, unix_micros(make_timestamp(2021, mo, d, h, mi, s)) a, make_timestamp_ntz(2021, mo, d, h, mi, s), make_timestamp_ltz(2021, mo, d, h, mi, s, 'Asia/Tokyo'), try_make_timestamp(2021, mo, d, h + 21, mi, s, 'UTC') b FROM clocks;
--= id: int | a: bigint | make_timestamp_ntz(2021, mo, d, h, mi, s): timestamp | make_timestamp_ltz(2021, mo, d, h, mi, s, Asia/Tokyo): timestamp | b: timestamp
--> 1 | 1615717800500000 | 2021-03-14 02:30:00.5 | 2021-03-13 09:30:00.5 | 2021-03-14 16:30:00.5
--> 2 | 1636273859999999 | 2021-11-07 01:30:59.999999 | 2021-11-06 09:30:59.999999 | 2021-11-07 14:30:59.999999
--> 3 | 1641024000000000 | 2022-01-01 00:00:00 | 2021-12-31 07:00:00 | NULL
--> 4 | NULL | NULL | NULL | NULL
SELECT make_timestamp(2021, 1, 1, 0, 0, 0, z) FROM VALUES ('+01:00'), ('EST'), (NULL) AS t(z);
--= make_timestamp(2021, 1, 1, 0, 0, 0, z): timestamp
--> 2020-12-31 15:00:00
--> 2020-12-31 21:00:00
--> NULL
SELECT make_timestamp(2021, mo, d, h, mi, s + 0.25) FROM clocks WHERE id = 3;
--! INVALID_FRACTION_OF_SECOND
SELECT make_timestamp(2021, mo, d, h + 24, mi, s) FROM clocks;
--! DATETIME_FIELD_OUT_OF_BOUNDS.WITH_SUGGESTION
SELECT try_make_timestamp(2021, mo, d, h, mi, s, 'nowhere') FROM clocks;
--! INVALID_TIMEZONE
SELECT make_timestamp(d), try_make_timestamp(d) FROM VALUES (DATE '2020-06-01'), (NULL) AS t(d);
--= make_timestamp(d): timestamp | try_make_timestamp(d): timestamp
--> 2020-06-01 00:00:00 | 2020-06-01 00:00:00
--> NULL | NULL
CREATE TEMPORARY VIEW counts AS SELECT * FROM VALUES (1), (-25), (100000000), (NULL) AS t(n);
--= ok
SELECT n, make_interval(n, 1, n, 2, n, 3, 4.5), make_dt_interval(n, 1, n, -0.000001), make_ym_interval(n, n) FROM counts;
--= n: int | make_interval(n, 1, n, 2, n, 3, 4.5): string | make_dt_interval(n, 1, n, -0.000001): interval_day_time | make_ym_interval(n, n): interval_year_month
--> 1 | 1 years 1 months 9 days 1 hours 3 minutes 4.5 seconds | 1 01:00:59.999999000 | 1-1
--> -25 | -24 years -11 months -173 days -24 hours -56 minutes -55.5 seconds | -24 23:25:00.000001000 | -27-1
--> 100000000 | 100000000 years 1 months 700000002 days 100000000 hours 3 minutes 4.5 seconds | 100069444 11:39:59.999999000 | 108333333-4
--> NULL | NULL | NULL | NULL
SELECT n, try_make_interval(n * 2) made FROM counts;
--= n: int | made: string
--> 1 | 2 years
--> -25 | -50 years
--> 100000000 | NULL
--> NULL | NULL
SELECT make_interval(n * 2) FROM counts;
--! ARITHMETIC_OVERFLOW
SELECT make_dt_interval(n * 2) FROM counts;
--! INTERVAL_ARITHMETIC_OVERFLOW.WITHOUT_SUGGESTION
SELECT make_ym_interval(n * 2) FROM counts;
--! INTERVAL_ARITHMETIC_OVERFLOW.WITHOUT_SUGGESTION
SELECT n, timestamp_seconds(n), timestamp_millis(n), timestamp_micros(n), timestamp_seconds(n / 8) a, timestamp_seconds(n * 0.001) b FROM counts;
--= n: int | timestamp_seconds(n): timestamp | timestamp_millis(n): timestamp | timestamp_micros(n): timestamp | a: timestamp | b: timestamp
--> 1 | 1969-12-31 16:00:01 | 1969-12-31 16:00:00.001 | 1969-12-31 16:00:00.000001 | 1969-12-31 16:00:00.125 | 1969-12-31 16:00:00.001
--> -25 | 1969-12-31 15:59:35 | 1969-12-31 15:59:59.975 | 1969-12-31 15:59:59.999975 | 1969-12-31 15:59:56.875 | 1969-12-31 15:59:59.975
--> 100000000 | 1973-03-03 01:46:40 | 1970-01-01 19:46:40 | 1969-12-31 16:01:40 | 1970-05-25 09:13:20 | 1970-01-01 19:46:40
--> NULL | NULL | NULL | NULL | NULL | NULL
SELECT timestamp_seconds(x) FROM VALUES (1.0000000), (1.0000001) AS t(x);
--! INVALID_REQUEST
SELECT timestamp_seconds(x) FROM VALUES (double('NaN')), (double('-Infinity')), (-0.0000015D) AS t(x);
--= timestamp_seconds(x): timestamp
--> NULL
--> NULL
--> 1969-12-31 15:59:59.999999
SELECT timestamp_seconds(n * 1000000L) FROM counts;
--! INVALID_REQUEST
SELECT timestamp_millis('1');
--! DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
SET spark.sql.ansi.enabled=false;
--= key: string | value: string
--> spark.sql.ansi.enabled | false
SELECT y, make_date(y, 2, 29), make_timestamp(y, 2, 29, 0, 0, 60.5), make_interval(y * 100000) a FROM VALUES (2000), (1900) AS t(y);
--= y: int | make_date(y, 2, 29): date | make_timestamp(y, 2, 29, 0, 0, 60.5): timestamp | a: string
--> 2000 | 2000-02-29 | NULL | NULL
--> 1900 | NULL | NULL | NULL
SET spark.sql.timestampType=TIMESTAMP_NTZ;
--= key: string | value: string
--> spark.sql.timestampType | TIMESTAMP_NTZ
SELECT id, make_timestamp(2021, mo, d, h, mi, s, 'Asia/Tokyo'), typeof(to_timestamp('2020')) FROM clocks;
--= id: int | make_timestamp(2021, mo, d, h, mi, s, Asia/Tokyo): timestamp | typeof(to_timestamp(2020)): string
--> 1 | 2021-03-14 02:30:00.5 | timestamp_ntz
--> 2 | 2021-11-07 01:30:59.999999 | timestamp_ntz
--> 3 | 2022-01-01 00:00:00 | timestamp_ntz
--> 4 | NULL | timestamp_ntz
