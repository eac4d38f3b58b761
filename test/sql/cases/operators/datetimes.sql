SET spark.sql.session.timeZone = America/New_York;
--= key: string | value: string
--> spark.sql.session.timeZone | America/New_York
CREATE TEMPORARY VIEW days AS SELECT * FROM VALUES (DATE '2024-01-31', 30), (DATE '2023-03-12', -365), (DATE '1500-03-01', 0), (NULL, 1) AS t(d, n);
--= ok
-- The clocks change on 10 March and 3 November 2024.
CREATE TEMPORARY VIEW times AS SELECT * FROM VALUES (TIMESTAMP '2024-03-09 02:30:00'), (TIMESTAMP '2024-11-02 01:30:00'), (TIMESTAMP '2024-11-04 01:30:00'), (TIMESTAMP '2024-01-31 23:59:59.999999'), (NULL) AS t(ts);
--= ok
SELECT d + n, n + d, d - n, d + INTERVAL 2 DAYS, d - INTERVAL 2 DAYS, d + INTERVAL 1 MONTH, INTERVAL 1 YEAR + d, d - INTERVAL '1-1' YEAR TO MONTH, d - DATE '2023-01-01' FROM days;
--= date_add(d, n): date | date_add(d, n): date | date_sub(d, n): date | date_add(d, extractansiintervaldays(INTERVAL '2' DAY)): date | date_add(d, (- extractansiintervaldays(INTERVAL '2' DAY))): date | d + INTERVAL '1' MONTH: date | d + INTERVAL '1' YEAR: date | d - INTERVAL '1-1' YEAR TO MONTH: date | (d - DATE '2023-01-01'): interval_day_time
--> 2024-03-01 | 2024-03-01 | 2024-01-01 | 2024-02-02 | 2024-01-29 | 2024-02-29 | 2025-01-31 | 2022-12-31 | 395 00:00:00.000000000
--> 2022-03-12 | 2022-03-12 | 2024-03-11 | 2023-03-14 | 2023-03-10 | 2023-04-12 | 2024-03-12 | 2022-02-12 | 70 00:00:00.000000000
--> 1500-03-01 | 1500-03-01 | 1500-03-01 | 1500-03-03 | 1500-02-27 | 1500-04-01 | 1501-03-01 | 1499-02-01 | -190963 00:00:00.000000000
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
SELECT d + INTERVAL 5 HOURS, d - INTERVAL '1 01' DAY TO HOUR, d + NULL, d - NULL FROM days WHERE n <> 0;
--= d + INTERVAL '05' HOUR: timestamp | d - INTERVAL '1 01' DAY TO HOUR: timestamp | d + NULL: timestamp | (d - NULL): interval_day_time
--> 2024-01-31 05:00:00 | 2024-01-29 23:00:00 | NULL | NULL
--> 2023-03-12 06:00:00 | 2023-03-10 23:00:00 | NULL | NULL
--> NULL | NULL | NULL | NULL
SELECT DATE '2024-03-31' - INTERVAL 1 MONTH, DATE '2024-03-01' - 1, DATE '1998-12-01' - INTERVAL 90 DAYS, '2024-01-01' + INTERVAL 36 HOURS;
--= DATE '2024-03-31' - INTERVAL '1' MONTH: date | date_sub(DATE '2024-03-01', 1): date | date_add(DATE '1998-12-01', (- extractansiintervaldays(INTERVAL '90' DAY))): date | 2024-01-01 + INTERVAL '36' HOUR: string
--> 2024-02-29 | 2024-02-29 | 1998-09-02 | 2024-01-02 12:00:00
SELECT ts + INTERVAL 1 DAY, ts + INTERVAL 24 HOURS, ts + INTERVAL 23 HOURS, ts - INTERVAL 1 DAY, ts + INTERVAL 1 MONTH, ts - TIMESTAMP '2024-01-01', ts - DATE '2024-01-01' FROM times;
--= ts + INTERVAL '1' DAY: timestamp | ts + INTERVAL '24' HOUR: timestamp | ts + INTERVAL '23' HOUR: timestamp | ts - INTERVAL '1' DAY: timestamp | ts + INTERVAL '1' MONTH: timestamp | (ts - TIMESTAMP '2024-01-01 00:00:00'): interval_day_time | (ts - DATE '2024-01-01'): interval_day_time
--> 2024-03-10 03:30:00 | 2024-03-10 03:30:00 | 2024-03-10 01:30:00 | 2024-03-08 02:30:00 | 2024-04-09 02:30:00 | 68 02:30:00.000000000 | 68 02:30:00.000000000
--> 2024-11-03 01:30:00 | 2024-11-03 01:30:00 | 2024-11-03 00:30:00 | 2024-11-01 01:30:00 | 2024-12-02 01:30:00 | 306 01:30:00.000000000 | 306 01:30:00.000000000
--> 2024-11-05 01:30:00 | 2024-11-05 01:30:00 | 2024-11-05 00:30:00 | 2024-11-03 01:30:00 | 2024-12-04 01:30:00 | 308 01:30:00.000000000 | 308 01:30:00.000000000
--> 2024-02-01 23:59:59.999999 | 2024-02-01 23:59:59.999999 | 2024-02-01 22:59:59.999999 | 2024-01-30 23:59:59.999999 | 2024-02-29 23:59:59.999999 | 30 23:59:59.999999000 | 30 23:59:59.999999000
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL
SELECT bigint(ts + INTERVAL 1 DAY) AS forward, bigint(ts - INTERVAL 1 DAY) AS back FROM times;
--= forward: bigint | back: bigint
--> 1710055800 | 1709883000
--> 1730611800 | 1730439000
--> 1730788200 | 1730615400
--> 1706849999 | 1706677199
--> NULL | NULL
SELECT t + INTERVAL 1 DAY, t - INTERVAL 13 MONTHS, t - DATE '2024-01-01', t - TIMESTAMP '2024-01-01' FROM VALUES (TIMESTAMP_NTZ '2024-03-09 02:30:00') AS v(t);
--= t + INTERVAL '1' DAY: timestamp | t - INTERVAL '13' MONTH: timestamp | (t - DATE '2024-01-01'): interval_day_time | (t - TIMESTAMP '2024-01-01 00:00:00'): interval_day_time
--> 2024-03-10 02:30:00 | 2023-02-09 02:30:00 | 68 02:30:00.000000000 | 68 02:30:00.000000000
SELECT d + 1L FROM days;
--! DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
SELECT d + d FROM days;
--! DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
SELECT ts + 1 FROM times;
--! DATATYPE_MISMATCH.BINARY_OP_DIFF_TYPES
SELECT d * 2 FROM days;
--! DATATYPE_MISMATCH.BINARY_OP_DIFF_TYPES
SELECT try_add(ts, INTERVAL 1000000 YEARS) FROM times;
--= try_add(ts, INTERVAL '1000000' YEAR): timestamp
--> NULL
--> NULL
--> NULL
--> NULL
--> NULL
SET spark.sql.legacy.interval.enabled = true;
--= key: string | value: string
--> spark.sql.legacy.interval.enabled | true
SELECT d - DATE '2023-05-20' AS gap, d + INTERVAL 1 MONTH 2 DAYS AS later FROM days;
--= gap: string | later: date
--> 8 months 11 days | 2024-03-02
--> -2 months -8 days | 2023-04-14
--> -523 years -2 months -19 days | 1500-04-03
--> NULL | NULL
SELECT ts + INTERVAL 1 MONTH 1 DAY 1.5 SECONDS AS later, ts - INTERVAL 25 HOURS AS earlier, ts - TIMESTAMP '2024-01-01' AS gap FROM times;
--= later: timestamp | earlier: timestamp | gap: string
--> 2024-04-10 02:30:01.5 | 2024-03-08 01:30:00 | 1634 hours 30 minutes
--> 2024-12-03 01:30:01.5 | 2024-11-01 00:30:00 | 7344 hours 30 minutes
--> 2024-12-05 01:30:01.5 | 2024-11-03 01:30:00 | 7393 hours 30 minutes
--> 2024-03-02 00:00:01.499999 | 2024-01-30 22:59:59.999999 | 743 hours 59 minutes 59.999999 seconds
--> NULL | NULL | NULL
SELECT d + INTERVAL 1 HOUR FROM days;
--! INVALID_INTERVAL_WITH_MICROSECONDS_ADDITION
SELECT i + i AS doubled, -i AS negated, i * 1.5 AS scaled, i / 4 AS divided FROM VALUES (INTERVAL 3 MONTHS 5 DAYS 1 HOUR) AS t(i);
--= doubled: string | negated: string | scaled: string | divided: string
--> 6 months 10 days 2 hours | -3 months -5 days -1 hours | 4 months 7 days 13 hours 30 minutes | 1 days 6 hours 15 minutes
SET spark.sql.ansi.enabled = false;
--= key: string | value: string
--> spark.sql.ansi.enabled | false
SELECT d - INTERVAL 1 HOUR AS earlier FROM days;
--= earlier: date
--> 2024-01-30
--> 2023-03-11
--> 1500-02-28
--> NULL
