SET spark.sql.session.timeZone=America/Los_Angeles;
--= key: string | value: string
--> spark.sql.session.timeZone | America/Los_Angeles
CREATE TEMPORARY VIEW instants AS SELECT * FROM VALUES (1, TIMESTAMP '2021-11-07 08:05:09.012345Z'), (2, TIMESTAMP '2021-11-07 09:05:09Z'), (3, TIMESTAMP '2004-02-29 12:00:00.9'), (4, TIMESTAMP '1850-01-02 00:00:00'), (5, TIMESTAMP '0099-07-04 23:59:59'), (6, TIMESTAMP '-0044-03-15 11:00:00'), (7, TIMESTAMP '12345-12-31 00:30:00'), (8, NULL) AS t(id, ts);
--= ok
SELECT id, date_format(ts, 'yyyy-MM-dd HH:mm:ss.SSS'), date_format(ts, 'y yy M L MMM MMMM d D DDD E EEEE'), date_format(ts, 'h hh a k KK S SSSSS SSSSSSSS') FROM instants;
--= id: int | date_format(ts, yyyy-MM-dd HH:mm:ss.SSS): string | date_format(ts, y yy M L MMM MMMM d D DDD E EEEE): string | date_format(ts, h hh a k KK S SSSSS SSSSSSSS): string
--> 1 | 2021-11-07 01:05:09.012 | 2021 21 11 11 Nov November 7 311 311 Sun Sunday | 1 01 AM 1 01 0 01234 01234500
--> 2 | 2021-11-07 01:05:09.000 | 2021 21 11 11 Nov November 7 311 311 Sun Sunday | 1 01 AM 1 01 0 00000 00000000
--> 3 | 2004-02-29 12:00:00.900 | 2004 04 2 2 Feb February 29 60 060 Sun Sunday | 12 12 PM 12 00 9 90000 90000000
--> 4 | 1850-01-02 00:00:00.000 | 1850 50 1 1 Jan January 2 2 002 Wed Wednesday | 12 12 AM 24 00 0 00000 00000000
--> 5 | 0099-07-04 23:59:59.000 | 99 99 7 7 Jul July 4 185 185 Sat Saturday | 11 11 PM 23 11 0 00000 00000000
--> 6 | -0044-03-15 11:00:00.000 | -44 44 3 3 Mar March 15 75 075 Thu Thursday | 11 11 AM 11 11 0 00000 00000000
--> 7 | +12345-12-31 00:30:00.000 | 12345 45 12 12 Dec December 31 365 365 Mon Monday | 12 12 AM 24 00 0 00000 00000000
--> 8 | NULL | NULL | NULL
SELECT id, date_format(ts, 'G GGGG yyy DD F'), date_format(ts, 'Q qq QQQ QQQQ'), date_format(ts, "'100%' [yyyy['年']] 'o''clock' ''") a, date_format(ts, '') FROM instants;
--= id: int | date_format(ts, G GGGG yyy DD F): string | date_format(ts, Q qq QQQ QQQQ): string | a: string | date_format(ts, ): string
--> 1 | AD Anno Domini 2021 311 7 | 4 04 Q4 4th quarter | 100% 2021年 o'clock ' | ""
--> 2 | AD Anno Domini 2021 311 7 | 4 04 Q4 4th quarter | 100% 2021年 o'clock ' | ""
--> 3 | AD Anno Domini 2004 60 1 | 1 01 Q1 1st quarter | 100% 2004年 o'clock ' | ""
--> 4 | AD Anno Domini 1850 02 2 | 1 01 Q1 1st quarter | 100% 1850年 o'clock ' | ""
--> 5 | AD Anno Domini 099 185 4 | 3 03 Q3 3rd quarter | 100% 0099年 o'clock ' | ""
--> 6 | BC Before Christ 045 75 1 | 1 01 Q1 1st quarter | 100% -0044年 o'clock ' | ""
--> 7 | AD Anno Domini 12345 365 3 | 4 04 Q4 4th quarter | 100% +12345年 o'clock ' | ""
--> 8 | NULL | NULL | NULL | NULL
SELECT id, date_format(ts, 'X XX XXX XXXXX x Z ZZZZ O'), date_format(ts, 'z zzzz VV') FROM instants;
--= id: int | date_format(ts, X XX XXX XXXXX x Z ZZZZ O): string | date_format(ts, z zzzz VV): string
--> 1 | -07 -0700 -07:00 -07:00 -07 -0700 GMT-07:00 GMT-7 | PDT Pacific Daylight Time America/Los_Angeles
--> 2 | -08 -0800 -08:00 -08:00 -08 -0800 GMT-08:00 GMT-8 | PST Pacific Standard Time America/Los_Angeles
--> 3 | -08 -0800 -08:00 -08:00 -08 -0800 GMT-08:00 GMT-8 | PST Pacific Standard Time America/Los_Angeles
--> 4 | -0752 -0752 -07:52 -07:52:58 -0752 -0752 GMT-07:52:58 GMT-7:52:58 | PST Pacific Standard Time America/Los_Angeles
--> 5 | -0752 -0752 -07:52 -07:52:58 -0752 -0752 GMT-07:52:58 GMT-7:52:58 | PST Pacific Standard Time America/Los_Angeles
--> 6 | -0752 -0752 -07:52 -07:52:58 -0752 -0752 GMT-07:52:58 GMT-7:52:58 | PST Pacific Standard Time America/Los_Angeles
--> 7 | -08 -0800 -08:00 -08:00 -08 -0800 GMT-08:00 GMT-8 | PST Pacific Standard Time America/Los_Angeles
--> 8 | NULL | NULL
SELECT id, date_format(date(ts), 'dd/MM/yyyy') a, date_format(date(ts), 'yyyy HH XXX') b FROM instants;
--= id: int | a: string | b: string
--> 1 | 07/11/2021 | 2021 00 -07:00
--> 2 | 07/11/2021 | 2021 00 -07:00
--> 3 | 29/02/2004 | 2004 00 -08:00
--> 4 | 02/01/1850 | 1850 00 -07:52
--> 5 | 04/07/0099 | 0099 00 -07:52
--> 6 | 15/03/-0044 | -0044 00 -07:52
--> 7 | 31/12/+12345 | +12345 00 -08:00
--> 8 | NULL | NULL
SELECT f, date_format(TIMESTAMP_NTZ '2021-03-14 02:30:00', f) a FROM VALUES ('HH:mm'), ('yyyyMMdd'), (NULL) AS t(f);
--= f: string | a: string
--> HH:mm | 03:30
--> yyyyMMdd | 20210314
--> NULL | NULL
SELECT from_unixtime(s), from_unixtime(s, 'yyyyMMdd HH xxx') FROM VALUES (0L), (-1L), (1636275600L), (253402329599L), (253402329600L), (9223372036854775807L), (NULL) AS t(s);
--= from_unixtime(s, yyyy-MM-dd HH:mm:ss): string | from_unixtime(s, yyyyMMdd HH xxx): string
--> 1969-12-31 16:00:00 | 19691231 16 -08:00
--> 1969-12-31 15:59:59 | 19691231 15 -08:00
--> 2021-11-07 01:00:00 | 20211107 01 -08:00
--> 9999-12-31 23:59:59 | 99991231 23 -08:00
--> +10000-01-01 00:00:00 | +100000101 00 -08:00
--> 1969-12-31 15:59:59 | 19691231 15 -08:00
--> NULL | NULL
SELECT date_format(ts, 'YYYY') FROM instants;
--! INCONSISTENT_BEHAVIOR_CROSS_VERSION.DATETIME_PATTERN_RECOGNITION
SELECT date_format(ts, 'yyyy e') FROM instants;
--! INCONSISTENT_BEHAVIOR_CROSS_VERSION.DATETIME_WEEK_BASED_PATTERN
SELECT date_format(ts, 'yyyy-MM-ddTHH') FROM instants;
--! INVALID_DATETIME_PATTERN.WITH_SUGGESTION
SELECT date_format(ts, 'n') FROM instants;
--! INVALID_DATETIME_PATTERN.ILLEGAL_CHARACTER
SELECT date_format(ts, 'QQQQQ') FROM instants;
--! INVALID_DATETIME_PATTERN.LENGTH
SELECT date_format(ts, f) FROM instants, VALUES ('yyyy'), ('yyyy]') AS t(f);
--! INCONSISTENT_BEHAVIOR_CROSS_VERSION.DATETIME_PATTERN_RECOGNITION
SET spark.sql.session.timeZone=GMT+5:30;
--= key: string | value: string
--> spark.sql.session.timeZone | GMT+5:30
SELECT date_format(ts, 'HH:mm z VV X O') FROM instants WHERE id = 1;
--= date_format(ts, HH:mm z VV X O): string
--> 13:35 GMT+05:30 GMT+05:30 +0530 GMT+5:30
SET spark.sql.session.timeZone=UTC;
--= key: string | value: string
--> spark.sql.session.timeZone | UTC
SELECT date_format(ts, 'HH:mm z zzzz VV X x Z O') FROM instants WHERE id = 1;
--= date_format(ts, HH:mm z zzzz VV X x Z O): string
--> 08:05 UTC Coordinated Universal Time UTC Z +00 +0000 GMT
SET spark.sql.session.timeZone=Europe/London;
--= key: string | value: string
--> spark.sql.session.timeZone | Europe/London
SELECT date_format(ts, 'z zzzz XXX') FROM VALUES (TIMESTAMP '2020-01-01'), (TIMESTAMP '2020-07-01') AS t(ts);
--= date_format(ts, z zzzz XXX): string
--> GMT Greenwich Mean Time Z
--> BST British Summer Time +01:00
-- This zone has no 30 December 2011.
SET spark.sql.session.timeZone=Pacific/Apia;
--= key: string | value: string
--> spark.sql.session.timeZone | Pacific/Apia
SELECT date_format(d, 'yyyy-MM-dd'), to_date(string(d), 'yyyy-MM-dd') a FROM VALUES (DATE '2011-12-29'), (DATE '2011-12-30') AS t(d);
--= date_format(d, yyyy-MM-dd): string | a: date
--> 2011-12-29 | 2011-12-29
--> 2011-12-31 | 2011-12-31
SET spark.sql.session.timeZone=UTC;
--= key: string | value: string
--> spark.sql.session.timeZone | UTC
SET spark.sql.legacy.timeParserPolicy=LEGACY;
--= key: string | value: string
--> spark.sql.legacy.timeParserPolicy | LEGACY
SELECT date_format(ts, 'YYYY ww W u F'), date_format(ts, 'yyyy-MM-dd S SSS SSSSSS MMMMM aa [X]') FROM VALUES (TIMESTAMP '2020-12-27 03:04:05.678912'), (TIMESTAMP '2021-05-31 13:00:00') AS t(ts);
--= date_format(ts, YYYY ww W u F): string | date_format(ts, yyyy-MM-dd S SSS SSSSSS MMMMM aa [X]): string
--> 2021 01 5 7 4 | 2020-12-27 678 678 000678 December AM [Z]
--> 2021 23 6 1 5 | 2021-05-31 0 000 000000 May PM [Z]
