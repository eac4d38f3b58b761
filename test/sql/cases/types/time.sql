-- TIME is switched off, but a query can consume its values.
SELECT string(TIME '7:05'), string(TIME 'T7:5:9.1234567'), string(TIME ' 12:30 am'), string(TIME '1:02:03.50PM'), typeof(TIME '7:05');
--= TIME '07:05:00': string | TIME '07:05:09.123456': string | TIME '00:30:00': string | TIME '13:02:03.5': string | typeof(TIME '07:05:00'): string
--> 07:05:00 | 07:05:09.123456 | 00:30:00 | 13:02:03.5 | time(6)
SELECT TIME '7:60';
--! INVALID_TYPED_LITERAL
SELECT TIME '0:30 PM';
--! INVALID_TYPED_LITERAL
SELECT TIME '7:05+01:00';
--! INVALID_TYPED_LITERAL
SELECT string(t), int(t), bigint(t), CAST(t AS DECIMAL(7, 2)), try_cast(t AS TINYINT), try_cast(t AS DECIMAL(3, 0)), hash(t), xxhash64(t), string(array(t)) FROM VALUES (TIME '0:1:40.555'), (TIME '21:00:07'), (NULL) AS v(t);
--= t: string | t: int | t: bigint | t: decimal(7,2) | t: tinyint | t: decimal(3,0) | hash(t): int | xxhash64(t): bigint | array(t): string
--> 00:01:40.555 | 100 | 100 | 100.56 | 100 | 101 | 1265190506 | -7698187937164639006 | [00:01:40.555]
--> 21:00:07 | 75607 | 75607 | 75607.00 | NULL | NULL | 1625214463 | -1566020881409764889 | [21:00:07]
--> NULL | NULL | NULL | NULL | NULL | NULL | 42 | 42 | [null]
SELECT smallint(t) FROM VALUES (TIME '21:00:07'), (TIME '0:0') AS v(t);
--! CAST_OVERFLOW
SELECT CAST(t AS DECIMAL(4, 1)) FROM VALUES (TIME '21:00:07'), (TIME '0:0') AS v(t);
--! NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION
SELECT double(TIME '7:05');
--! DATATYPE_MISMATCH.CAST_WITHOUT_SUGGESTION
SELECT t < TIME '12:00', t = TIME '9:30:00.0', t IN (TIME '9:30', TIME '1:00') FROM VALUES (TIME '9:30'), (TIME '21:00') AS v(t);
--= (t < TIME '12:00:00'): boolean | (t = TIME '09:30:00'): boolean | (t IN (TIME '09:30:00', TIME '01:00:00')): boolean
--> true | true | true
--> false | false | false
SELECT string(min(t)), string(max(t)), count(DISTINCT t) FROM VALUES (TIME '9:30'), (TIME '21:00'), (TIME '09:30') AS v(t);
--= min(t): string | max(t): string | count(DISTINCT t): bigint
--> 09:30:00 | 21:00:00 | 2
SELECT make_timestamp(d, t), make_timestamp_ntz(d, t), make_timestamp_ltz(d, t, z), try_make_timestamp(d, t, z), try_make_timestamp_ntz(d, t) FROM VALUES (DATE '2021-03-28', TIME '2:30:01.25', 'Europe/Oslo'), (DATE '1901-07-04', TIME '23:59', '+05:30'), (NULL, TIME '1:00', 'UTC'), (DATE '2000-01-01', NULL, 'UTC'), (DATE '2000-01-01', TIME '1:00', NULL) AS v(d, t, z);
--= make_timestamp(d, t): timestamp | make_timestamp_ntz(d, t): timestamp | make_timestamp(d, t, z): timestamp | try_make_timestamp(d, t, z): timestamp | try_make_timestamp_ntz(make_timestamp_ntz(d, t)): timestamp
--> 2021-03-28 02:30:01.25 | 2021-03-28 02:30:01.25 | 2021-03-28 01:30:01.25 | 2021-03-28 01:30:01.25 | 2021-03-28 02:30:01.25
--> 1901-07-04 23:59:00 | 1901-07-04 23:59:00 | 1901-07-04 18:29:00 | 1901-07-04 18:29:00 | 1901-07-04 23:59:00
--> NULL | NULL | NULL | NULL | NULL
--> NULL | NULL | NULL | NULL | NULL
--> 2000-01-01 01:00:00 | 2000-01-01 01:00:00 | NULL | NULL | 2000-01-01 01:00:00
SELECT make_timestamp(DATE '2000-01-01', '7:05');
--! DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
SELECT int(current_time) BETWEEN 0 AND 86399;
--= between(current_time(6), 0, 86399): boolean
--> true
SELECT TIME '7:05';
--! UNSUPPORTED_TIME_TYPE
SELECT array(TIME '7:05');
--! UNSUPPORTED_TIME_TYPE
SELECT current_time();
--! UNSUPPORTED_TIME_TYPE
SELECT CAST('7:05' AS TIME) IS NULL;
--! UNSUPPORTED_TIME_TYPE
SELECT TIME '7:05' = '7:05';
--! UNSUPPORTED_TIME_TYPE
SELECT s = TIME '7:05' FROM VALUES ('7:05'), ('8:00') AS v(s);
--! UNSUPPORTED_TIME_TYPE
SELECT string(make_time(7, 5, 0));
--! UNSUPPORTED_TIME_TYPE
CREATE TABLE alarms (at TIME) USING parquet;
--! UNSUPPORTED_TIME_TYPE
CREATE TABLE alarms USING parquet AS SELECT TIME '7:05' AS at;
--! UNSUPPORTED_TIME_TYPE
SET spark.sql.ansi.enabled = false;
--= key: string | value: string
--> spark.sql.ansi.enabled | false
SELECT tinyint(t), tinyint(t) IS NULL, CAST(t AS DECIMAL(4, 1)) FROM VALUES (TIME '21:00:07'), (TIME '0:1') AS v(t);
--= t: tinyint | (t IS NULL): boolean | t: decimal(4,1)
--> NULL | true | NULL
--> 60 | false | 60.0
SET spark.sql.session.timeZone = Asia/Tokyo;
--= key: string | value: string
--> spark.sql.session.timeZone | Asia/Tokyo
SELECT make_timestamp(DATE '2020-05-05', TIME '7:05'), make_timestamp(DATE '2020-05-05', TIME '7:05', 'UTC');
--= make_timestamp(DATE '2020-05-05', TIME '07:05:00'): timestamp | make_timestamp(DATE '2020-05-05', TIME '07:05:00', UTC): timestamp
--> 2020-05-05 07:05:00 | 2020-05-05 16:05:00
-- From a date, make_timestamp gives an instant whatever the word TIMESTAMP means.
SET spark.sql.timestampType = TIMESTAMP_NTZ;
--= key: string | value: string
--> spark.sql.timestampType | TIMESTAMP_NTZ
SELECT typeof(make_timestamp(d)), typeof(try_make_timestamp(d)), typeof(make_timestamp(d, t)), typeof(try_make_timestamp(d, t)), make_timestamp(d, t, 'UTC'), try_make_timestamp(d, t, 'UTC') FROM VALUES (DATE '2020-05-05', TIME '7:05') AS v(d, t);
--= typeof(make_timestamp(d)): string | typeof(try_make_timestamp(d)): string | typeof(make_timestamp(d, t)): string | typeof(try_make_timestamp(d, t)): string | make_timestamp(d, t, UTC): timestamp | try_make_timestamp(d, t, UTC): timestamp
--> timestamp | timestamp | timestamp | timestamp | 2020-05-05 16:05:00 | 2020-05-05 16:05:00
