SET spark.sql.session.timeZone=America/Los_Angeles;
--= key: string | value: string
--> spark.sql.session.timeZone | America/Los_Angeles
CREATE TEMPORARY VIEW steps AS SELECT * FROM VALUES (1, DATE '2024-01-31', 1), (2, DATE '2024-02-29', -12), (3, DATE '0001-01-01', -400), (4, DATE '9999-12-31', 2), (5, NULL, 1), (6, DATE '2000-01-01', NULL) AS t(id, d, n);
--= ok
SELECT id, string(date_add(d, n)) a, string(date_sub(d, n)) b, string(add_months(d, n)) c, datediff(d, DATE '2000-01-01') e, string(date_from_unix_date(n)) f FROM steps;
--= id: int | a: string | b: string | c: string | e: int | f: string
--> 1 | 2024-02-01 | 2024-01-30 | 2024-02-29 | 8796 | 1970-01-02
--> 2 | 2024-02-17 | 2024-03-12 | 2023-02-28 | 8825 | 1969-12-20
--> 3 | -0001-11-28 | 0002-02-05 | -0033-09-01 | -730119 | 1968-11-27
--> 4 | +10000-01-02 | 9999-12-29 | +10000-02-29 | 2921939 | 1970-01-03
--> 5 | NULL | NULL | NULL | NULL | 1970-01-02
--> 6 | NULL | NULL | NULL | 0 | NULL
SELECT dateadd(d, 1Y), date_diff(d, '2024-01-01'), date_add(d, '2') FROM steps WHERE id = 1;
--= date_add(d, 1): date | date_diff(d, 2024-01-01): int | date_add(d, 2): date
--> 2024-02-01 | 30 | 2024-02-02
SELECT date_add(d, 1L) FROM steps;
--! DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
SELECT w, next_day(DATE '2024-01-01', w) FROM VALUES ('mo'), ('TUE'), ('Sunday'), (NULL) AS t(w);
--= w: string | next_day(DATE '2024-01-01', w): date
--> mo | 2024-01-08
--> TUE | 2024-01-02
--> Sunday | 2024-01-07
--> NULL | NULL
SELECT next_day(DATE '2024-01-01', w) FROM VALUES ('mo'), ('m') AS t(w);
--! ILLEGAL_DAY_OF_WEEK
SELECT next_day(d, 'x') FROM steps WHERE d IS NULL;
--= next_day(d, x): date
--> NULL
CREATE TEMPORARY VIEW pairs AS SELECT * FROM VALUES (1, TIMESTAMP '2021-03-13 02:30:00', TIMESTAMP '2021-03-14 12:00:00'), (2, TIMESTAMP '2021-11-06 01:30:00', TIMESTAMP '2021-11-07 23:30:00'), (3, TIMESTAMP '2020-01-31 12:00:00', TIMESTAMP '2020-02-29 11:00:00'), (4, TIMESTAMP '2023-05-15 10:00:00', TIMESTAMP '2021-05-15 10:00:00.000001'), (5, TIMESTAMP '1950-05-15 10:00:00', TIMESTAMP '1960-05-15 09:00:00'), (6, NULL, TIMESTAMP '2000-01-01') AS t(id, a, b);
--= ok
SELECT id, months_between(a, b), months_between(b, a, false), months_between(date(b), date(a)) c, months_between(a, b, NULL) FROM pairs;
--= id: int | months_between(a, b, true): double | months_between(b, a, false): double | c: double | months_between(a, b, NULL): double
--> 1 | -0.0436828 | 0.043682795698924734 | 0.03225806 | NULL
--> 2 | -0.06317204 | 0.06317204301075269 | 0.03225806 | NULL
--> 3 | -1 | 1 | 1 | NULL
--> 4 | 24 | -24 | -24 | NULL
--> 5 | -120 | 120 | 120 | NULL
--> 6 | NULL | NULL | NULL | NULL
SELECT id, timestampdiff(YEAR, a, b), timestampdiff(QUARTER, a, b), timestampdiff(MONTH, a, b), timestampdiff(WEEK, a, b), timestampdiff(DAY, a, b), timestampdiff(HOUR, a, b), timestampdiff(MILLISECOND, a, b) FROM pairs;
--= id: int | timestampdiff(YEAR, a, b): bigint | timestampdiff(QUARTER, a, b): bigint | timestampdiff(MONTH, a, b): bigint | timestampdiff(WEEK, a, b): bigint | timestampdiff(DAY, a, b): bigint | timestampdiff(HOUR, a, b): bigint | timestampdiff(MILLISECOND, a, b): bigint
--> 1 | 0 | 0 | 0 | 0 | 1 | 33 | 120600000
--> 2 | 0 | 0 | 0 | 0 | 1 | 46 | 165600000
--> 3 | 0 | 0 | 0 | 4 | 28 | 695 | 2502000000
--> 4 | -1 | -7 | -23 | -104 | -729 | -17519 | -63071999999
--> 5 | 9 | 39 | 119 | 521 | 3652 | 87671 | 315615600000
--> 6 | NULL | NULL | NULL | NULL | NULL | NULL | NULL
-- Two calls over the same columns share their overflow check, which must still run for no row.
SELECT id, unix_seconds(timestampadd(DAY, id, a)) d, unix_seconds(timestampadd(MONTH, id, a)) m, timestampadd(HOUR, 24, a), timestampadd(QUARTER, -id, a) q, timestampadd(MICROSECOND, id, a) FROM pairs;
--= id: int | d: bigint | m: bigint | timestampadd(HOUR, 24, a): timestamp | q: timestamp | timestampadd(MICROSECOND, id, a): timestamp
--> 1 | 1615717800 | 1618306200 | 2021-03-14 03:30:00 | 2020-12-13 02:30:00 | 2021-03-13 02:30:00.000001
--> 2 | 1636363800 | 1641461400 | 2021-11-07 01:30:00 | 2021-05-06 01:30:00 | 2021-11-06 01:30:00.000002
--> 3 | 1580760000 | 1588273200 | 2020-02-01 12:00:00 | 2019-04-30 12:00:00 | 2020-01-31 12:00:00.000003
--> 4 | 1684515600 | 1694797200 | 2023-05-16 10:00:00 | 2022-05-15 10:00:00 | 2023-05-15 10:00:00.000004
--> 5 | -619081200 | -606290400 | 1950-05-16 10:00:00 | 1949-02-15 10:00:00 | 1950-05-15 10:00:00.000005
--> 6 | NULL | NULL | NULL | NULL | NULL
SELECT timestampadd(DAY, n, t), typeof(timestampadd(MINUTE, n, t)) FROM VALUES (1, TIMESTAMP_NTZ '2021-03-13 02:30:00'), (NULL, TIMESTAMP_NTZ '2021-03-13 02:30:00') AS v(n, t);
--= timestampadd(DAY, n, t): timestamp | typeof(timestampadd(MINUTE, n, t)): string
--> 2021-03-14 02:30:00 | timestamp_ntz
--> NULL | timestamp_ntz
SELECT timestampadd(YEAR, id * 1000000, a) FROM pairs;
--! DATETIME_OVERFLOW
SELECT timestampadd(HOUR, id * 1000000000000L, a) FROM pairs;
--! DATETIME_OVERFLOW
SELECT timestampdiff(DAYOFYEAR, a, b) FROM pairs;
--! INVALID_PARAMETER_VALUE.DATETIME_UNIT
SELECT id, from_utc_timestamp(a, 'Australia/Lord_Howe'), to_utc_timestamp(a, 'Europe/London'), to_utc_timestamp(b, '-03:30'), convert_timezone('America/New_York', 'Asia/Kathmandu', a), convert_timezone('UTC', a) FROM pairs;
--= id: int | from_utc_timestamp(a, Australia/Lord_Howe): timestamp | to_utc_timestamp(a, Europe/London): timestamp | to_utc_timestamp(b, -03:30): timestamp | convert_timezone(America/New_York, Asia/Kathmandu, a): timestamp | convert_timezone(current_timezone(), UTC, a): timestamp
--> 1 | 2021-03-13 13:30:00 | 2021-03-13 02:30:00 | 2021-03-14 15:30:00 | 2021-03-13 13:15:00 | 2021-03-13 10:30:00
--> 2 | 2021-11-06 12:30:00 | 2021-11-06 01:30:00 | 2021-11-08 03:00:00 | 2021-11-06 11:15:00 | 2021-11-06 08:30:00
--> 3 | 2020-01-31 23:00:00 | 2020-01-31 12:00:00 | 2020-02-29 14:30:00 | 2020-01-31 22:45:00 | 2020-01-31 20:00:00
--> 4 | 2023-05-15 20:30:00 | 2023-05-15 09:00:00 | 2021-05-15 13:30:00.000001 | 2023-05-15 19:45:00 | 2023-05-15 17:00:00
--> 5 | 1950-05-15 20:00:00 | 1950-05-15 09:00:00 | 1960-05-15 12:30:00 | 1950-05-15 19:30:00 | 1950-05-15 17:00:00
--> 6 | NULL | NULL | 2000-01-01 03:30:00 | NULL | NULL
SELECT z, convert_timezone(z, 'UTC', t), from_utc_timestamp(t, z) FROM VALUES ('PST'), ('GMT+2'), ('America/New_York'), (NULL) AS v(z), VALUES (TIMESTAMP_NTZ '2021-03-14 02:30:00'), (TIMESTAMP_NTZ '2021-11-07 01:30:00') AS w(t);
--= z: string | convert_timezone(z, UTC, t): timestamp | from_utc_timestamp(t, z): timestamp
--> PST | 2021-03-14 10:30:00 | 2021-03-13 19:30:00
--> PST | 2021-11-07 08:30:00 | 2021-11-06 18:30:00
--> GMT+2 | 2021-03-14 00:30:00 | 2021-03-14 05:30:00
--> GMT+2 | 2021-11-06 23:30:00 | 2021-11-07 02:30:00
--> America/New_York | 2021-03-14 07:30:00 | 2021-03-13 22:30:00
--> America/New_York | 2021-11-07 05:30:00 | 2021-11-06 20:30:00
--> NULL | NULL | NULL
--> NULL | NULL | NULL
SELECT from_utc_timestamp(a, 'Mars/Olympus') FROM pairs;
--! INVALID_TIMEZONE
SELECT current_timezone(), current_date() = curdate() a, now() = current_timestamp b, unix_timestamp() = unix_seconds(now()) c, typeof(localtimestamp());
--= current_timezone(): string | a: boolean | b: boolean | c: boolean | typeof(localtimestamp()): string
--> America/Los_Angeles | true | true | true | timestamp_ntz
SET spark.sql.ansi.enabled=false;
--= key: string | value: string
--> spark.sql.ansi.enabled | false
SELECT w, next_day(DATE '2024-01-01', w) FROM VALUES ('mo'), ('m') AS t(w);
--= w: string | next_day(DATE '2024-01-01', w): date
--> mo | 2024-01-08
--> m | NULL
SELECT date_add(d, '1.5') FROM steps;
--! SECOND_FUNCTION_ARGUMENT_NOT_INTEGER
SELECT date_add(d, string(n)) FROM steps;
--! DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
SELECT datediff(s, '2020-01-01'), year(s) FROM VALUES ('2020-02-01'), ('soon') AS t(s);
--= datediff(s, 2020-01-01): int | year(s): int
--> 31 | 2020
--> NULL | NULL
