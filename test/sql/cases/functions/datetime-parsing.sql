SET spark.sql.session.timeZone=America/Los_Angeles;
--= key: string | value: string
--> spark.sql.session.timeZone | America/Los_Angeles
SELECT s, string(try_to_date(s, 'yyyy-MM-dd')) d FROM VALUES ('2024-02-29'), ('2023-02-29'), ('2024-2-9'), (' 2024-02-29'), ('2024-02-29 '), ('0000-01-01'), ('-0044-03-15'), ('+12345-01-01'), ('12345-01-01'), ('1582-10-10'), ('infinity'), (''), ('２０２４-02-29'), (NULL) AS t(s);
--= s: string | d: string
--> 2024-02-29 | 2024-02-29
--> 2023-02-29 | NULL
--> 2024-2-9 | NULL
--> " 2024-02-29" | NULL
--> "2024-02-29 " | NULL
--> 0000-01-01 | 0000-01-01
--> -0044-03-15 | -0044-03-15
--> +12345-01-01 | +12345-01-01
--> 12345-01-01 | NULL
--> 1582-10-10 | 1582-10-10
--> infinity | NULL
--> "" | NULL
--> ２０２４-02-29 | NULL
--> NULL | NULL
SELECT s, unix_micros(try_to_timestamp(s, 'yyyy-MM-dd HH:mm:ss.SSS')) m FROM VALUES ('2021-03-14 02:30:00.5'), ('2021-11-07 01:30:00.050'), ('2021-01-01 24:00:00.0'), ('2021-01-01 23:59:60.0'), ('2021-01-01 00:00:00.1234'), ('2021-01-01 00:00:00') AS t(s);
--= s: string | m: bigint
--> 2021-03-14 02:30:00.5 | 1615717800500000
--> 2021-11-07 01:30:00.050 | 1636273800050000
--> 2021-01-01 24:00:00.0 | NULL
--> 2021-01-01 23:59:60.0 | NULL
--> 2021-01-01 00:00:00.1234 | NULL
--> 2021-01-01 00:00:00 | NULL
SELECT s, try_to_timestamp(s, 'd/M/yy h:mm a') FROM VALUES ('1/2/69 12:05 am'), ('01/02/68 12:05 PM'), ('001/2/00 1:05 pm'), ('29/2/00 0:05 AM'), ('29/2/72 13:05 PM'), ('29/2/72 11:05 PM') AS t(s);
--= s: string | try_to_timestamp(s, d/M/yy h:mm a): timestamp
--> 1/2/69 12:05 am | 2069-02-01 00:05:00
--> 01/02/68 12:05 PM | 2068-02-01 12:05:00
--> 001/2/00 1:05 pm | 2000-02-01 13:05:00
--> 29/2/00 0:05 AM | NULL
--> 29/2/72 13:05 PM | NULL
--> 29/2/72 11:05 PM | 2072-02-29 23:05:00
SELECT s, try_to_timestamp(s, "yyyy-MM-dd'T'HH:mmXXX") a, to_timestamp_ntz(s, "yyyy-MM-dd'T'HH:mmXXX") b FROM VALUES ('2020-06-01T10:00Z'), ('2020-06-01t10:00z'), ('2020-06-01T10:00-03:30'), ('2020-06-01T10:00+18:00') AS t(s);
--= s: string | a: timestamp | b: timestamp
--> 2020-06-01T10:00Z | 2020-06-01 03:00:00 | 2020-06-01 10:00:00
--> 2020-06-01t10:00z | 2020-06-01 03:00:00 | 2020-06-01 10:00:00
--> 2020-06-01T10:00-03:30 | 2020-06-01 06:30:00 | 2020-06-01 10:00:00
--> 2020-06-01T10:00+18:00 | 2020-05-31 09:00:00 | 2020-06-01 10:00:00
SELECT s, try_to_date(s, 'dd MMM yyyy'), try_to_date(s, 'dd MMMM yyyy') FROM VALUES ('01 JAN 2020'), ('01 january 2020'), ('01 May 2020'), ('01 Sept 2020') AS t(s);
--= s: string | try_to_date(s, dd MMM yyyy): date | try_to_date(s, dd MMMM yyyy): date
--> 01 JAN 2020 | 2020-01-01 | NULL
--> 01 january 2020 | NULL | 2020-01-01
--> 01 May 2020 | 2020-05-01 | 2020-05-01
--> 01 Sept 2020 | NULL | NULL
SELECT s, f, string(try_to_timestamp(s, f)) ts FROM VALUES ('20200102030405', 'yyyyMMddHHmmss'), ('20200102030405678', 'yyyyMMddHHmmssSSS'), ('202012', 'yyyyMd'), ('930', 'Hmm'), ('02-29', 'MM-dd'), ('2020-060', 'yyyy-DDD'), ('2020-03-060', 'yyyy-MM-DDD'), ('44 bc', 'y G'), ('24', 'k'), ('12', 'hh'), ('PM', 'a'), ('13 AM', 'H a'), ('2020', 'yyyy[-MM[-dd]]'), ('2020-05', 'yyyy[-MM[-dd]]'), ('2020-', 'yyyy[-MM]'), ('2020-07 EST', 'yyyy-MM z'), ('2020 Japan Standard Time', 'yyyy zzzz'), ('2020 Asia/Kolkata', 'yyyy VV'), ('2020 UTC+01:00', 'yyyy VV'), ('2020 GMT-3', 'yyyy O'), ('2020 +0530', 'yyyy X'), ('2020 Z', 'yyyy Z'), ('1 2', 'M M'), ('', ''), ('2020', NULL) AS t(s, f);
--= s: string | f: string | ts: string
--> 20200102030405 | yyyyMMddHHmmss | 2020-01-02 03:04:05
--> 20200102030405678 | yyyyMMddHHmmssSSS | NULL
--> 202012 | yyyyMd | NULL
--> 930 | Hmm | 1970-01-01 09:30:00
--> 02-29 | MM-dd | NULL
--> 2020-060 | yyyy-DDD | 2020-02-29 00:00:00
--> 2020-03-060 | yyyy-MM-DDD | NULL
--> 44 bc | y G | -0043-01-01 00:00:00
--> 24 | k | 1970-01-01 00:00:00
--> 12 | hh | 1970-01-01 00:00:00
--> PM | a | 1970-01-01 12:00:00
--> 13 AM | H a | NULL
--> 2020 | yyyy[-MM[-dd]] | 2020-01-01 00:00:00
--> 2020-05 | yyyy[-MM[-dd]] | 2020-05-01 00:00:00
--> 2020- | yyyy[-MM] | NULL
--> 2020-07 EST | yyyy-MM z | 2020-06-30 21:00:00
--> 2020 Japan Standard Time | yyyy zzzz | 2019-12-31 07:00:00
--> 2020 Asia/Kolkata | yyyy VV | 2019-12-31 10:30:00
--> 2020 UTC+01:00 | yyyy VV | 2019-12-31 15:00:00
--> 2020 GMT-3 | yyyy O | 2019-12-31 19:00:00
--> 2020 +0530 | yyyy X | 2019-12-31 10:30:00
--> 2020 Z | yyyy Z | NULL
--> 1 2 | M M | NULL
--> "" | "" | 1970-01-01 00:00:00
--> 2020 | NULL | NULL
SELECT unix_timestamp(s), to_unix_timestamp(s, 'yyyy-MM-dd HH:mm:ss') FROM VALUES ('1969-12-31 15:59:59'), (NULL) AS t(s);
--= unix_timestamp(s, yyyy-MM-dd HH:mm:ss): bigint | to_unix_timestamp(s, yyyy-MM-dd HH:mm:ss): bigint
--> -1 | -1
--> NULL | NULL
SELECT unix_timestamp(s, 'yyyy-MM-dd HH:mm:ss.S X') FROM VALUES ('1969-12-31 23:59:58.5 Z'), ('1970-01-01 00:00:00.5 -02') AS t(s);
--= unix_timestamp(s, yyyy-MM-dd HH:mm:ss.S X): bigint
--> -1
--> 7200
-- A value that is not text ignores the pattern.
SELECT unix_timestamp(d, 'x'), unix_timestamp(n), to_timestamp(n, 'y'), to_timestamp_ntz(d, 'y'), to_date(n, 'y'), to_timestamp(n), to_date(n) FROM VALUES (DATE '2020-01-01', TIMESTAMP_NTZ '2020-01-01 03:00:00') AS t(d, n);
--= unix_timestamp(d, x): bigint | unix_timestamp(n, yyyy-MM-dd HH:mm:ss): bigint | to_timestamp(n, y): timestamp | to_timestamp_ntz(d, y): timestamp | to_date(n, y): date | to_timestamp(n): timestamp | to_date(n): date
--> 1577865600 | 1577847600 | 2019-12-31 19:00:00 | 2020-01-01 08:00:00 | 2019-12-31 | 2020-01-01 03:00:00 | 2020-01-01
SELECT to_date(i, 'yyyyMMdd'), to_timestamp(i), try_to_date(i) FROM VALUES (20200102) AS t(i);
--= to_date(i, yyyyMMdd): date | to_timestamp(i): timestamp | try_to_date(i): date
--> 2020-01-02 | 1970-08-22 12:08:22 | NULL
SELECT to_date(s, 'yyyy-MM-dd') FROM VALUES ('2020-01-01'), ('2020-02-30') AS t(s);
--! CANNOT_PARSE_TIMESTAMP
SELECT to_timestamp(s, 'yyyy-MM-dd') FROM VALUES ('2020-01-01'), ('2020-01-01 10:00') AS t(s);
--! CANNOT_PARSE_TIMESTAMP
SELECT to_date(s) FROM VALUES ('2020-01-01'), ('soon') AS t(s);
--! CAST_INVALID_INPUT
SELECT to_date(s, 'E yyyy') FROM VALUES ('Mon 2020') AS t(s);
--! INCONSISTENT_BEHAVIOR_CROSS_VERSION.DATETIME_PATTERN_RECOGNITION
SELECT to_date(s, 'yyyy Q') FROM VALUES ('2020 1') AS t(s);
--! INVALID_DATETIME_PATTERN.ILLEGAL_CHARACTER
SELECT to_timestamp_ntz(s, 'E yyyy') FROM VALUES ('Mon 2020') AS t(s);
--! INVALID_DATETIME_PATTERN.WITH_SUGGESTION
SELECT to_timestamp_ntz(s, 'yyyy Q') FROM VALUES ('2020 1') AS t(s);
--! INVALID_DATETIME_PATTERN.WITH_SUGGESTION
SELECT try_to_timestamp(s, 'y') FROM VALUES ('300000') AS t(s);
--! INVALID_REQUEST
SELECT unix_timestamp(20200101, 'yyyyMMdd');
--! DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
-- A row that is filtered out, or that another branch takes, raises nothing.
SELECT if(s = 'none', NULL, to_date(s, 'yyyyMMdd')) a, if(s = 'none', NULL, to_timestamp(s, 'yyyyMMdd')) b FROM VALUES ('20200101'), ('none') AS t(s);
--= a: date | b: timestamp
--> 2020-01-01 | 2020-01-01 00:00:00
--> NULL | NULL
SET spark.sql.ansi.enabled=false;
--= key: string | value: string
--> spark.sql.ansi.enabled | false
SELECT s, to_date(s, 'yyyyMMdd'), to_timestamp(s), unix_timestamp(s, 'yyyyMMdd') FROM VALUES ('20200101'), ('20201301'), ('x') AS t(s);
--= s: string | to_date(s, yyyyMMdd): date | to_timestamp(s): timestamp | unix_timestamp(s, yyyyMMdd): bigint
--> 20200101 | 2020-01-01 | NULL | 1577865600
--> 20201301 | NULL | NULL | NULL
--> x | NULL | NULL | NULL
SET spark.sql.legacy.timeParserPolicy=EXCEPTION;
--= key: string | value: string
--> spark.sql.legacy.timeParserPolicy | EXCEPTION
SELECT s, to_date(s, 'yyyy-MM-dd') FROM VALUES ('2020-01-01'), ('x') AS t(s);
--= s: string | to_date(s, yyyy-MM-dd): date
--> 2020-01-01 | 2020-01-01
--> x | NULL
SELECT to_date(s, 'yyyy-MM-dd') FROM VALUES ('2020-1-1') AS t(s);
--! INCONSISTENT_BEHAVIOR_CROSS_VERSION.PARSE_DATETIME_BY_NEW_PARSER
SET spark.sql.legacy.timeParserPolicy=LEGACY;
--= key: string | value: string
--> spark.sql.legacy.timeParserPolicy | LEGACY
SELECT s, to_date(s, 'yyyy-MM-dd') FROM VALUES ('2020-01-02'), ('2020-1-2'), (' 2020- 1-2 and more'), ('2020-02-30'), ('1582-10-10'), ('2020/01/02'), ('') AS t(s);
--= s: string | to_date(s, yyyy-MM-dd): date
--> 2020-01-02 | 2020-01-02
--> 2020-1-2 | 2020-01-02
--> " 2020- 1-2 and more" | 2020-01-02
--> 2020-02-30 | NULL
--> 1582-10-10 | NULL
--> 2020/01/02 | NULL
--> "" | NULL
SELECT s, f, to_timestamp(s, f) FROM VALUES ('99', 'yy'), ('2020', 'yy'), ('1.5', 's.SSS'), ('1.123456', 's.SSSSSS'), ('20200102030405678', 'yyyyMMddHHmmssSSS'), ('March 5', 'MMM d'), ('Wed Jan 01 10:00:00 PDT 2020', 'EEE MMM dd HH:mm:ss zzz yyyy'), ('Thu 2020-01-01', 'E yyyy-MM-dd'), ('2020 +0100', 'yyyy Z'), ('2020t1', "yyyy'T'H") AS t(s, f);
--= s: string | f: string | to_timestamp(s, f): timestamp
--> 99 | yy | 1999-01-01 00:00:00
--> 2020 | yy | 2020-01-01 00:00:00
--> 1.5 | s.SSS | 1970-01-01 00:00:01.005
--> 1.123456 | s.SSSSSS | NULL
--> 20200102030405678 | yyyyMMddHHmmssSSS | 2020-01-02 03:04:05.678
--> March 5 | MMM d | 1970-03-05 00:00:00
--> Wed Jan 01 10:00:00 PDT 2020 | EEE MMM dd HH:mm:ss zzz yyyy | 2020-01-01 09:00:00
--> Thu 2020-01-01 | E yyyy-MM-dd | NULL
--> 2020 +0100 | yyyy Z | 2019-12-31 15:00:00
--> 2020t1 | yyyy'T'H | NULL
