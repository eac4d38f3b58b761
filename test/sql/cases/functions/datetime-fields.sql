SET spark.sql.session.timeZone=America/Los_Angeles;
--= key: string | value: string
--> spark.sql.session.timeZone | America/Los_Angeles
CREATE TEMPORARY VIEW days AS SELECT * FROM VALUES (1, DATE '2024-02-29'), (2, DATE '2021-01-03'), (3, DATE '2018-12-31'), (4, DATE '1582-10-10'), (5, DATE '0000-01-01'), (6, DATE '-0044-03-15'), (7, DATE '12345-12-31'), (8, NULL) AS t(id, d);
--= ok
SELECT id, year(d), quarter(d), month(d), day(d), dayofmonth(d), dayofyear(d), dayofweek(d), weekday(d), weekofyear(d), dayname(d), monthname(d) FROM days;
--= id: int | year(d): int | quarter(d): int | month(d): int | day(d): int | dayofmonth(d): int | dayofyear(d): int | dayofweek(d): int | weekday(d): int | weekofyear(d): int | dayname(d): string | monthname(d): string
--> 1 | 2024 | 1 | 2 | 29 | 29 | 60 | 5 | 3 | 9 | Thu | Feb
--> 2 | 2021 | 1 | 1 | 3 | 3 | 3 | 1 | 6 | 53 | Sun | Jan
--> 3 | 2018 | 4 | 12 | 31 | 31 | 365 | 2 | 0 | 1 | Mon | Dec
--> 4 | 1582 | 4 | 10 | 10 | 10 | 283 | 1 | 6 | 40 | Sun | Oct
--> 5 | 0 | 1 | 1 | 1 | 1 | 1 | 7 | 5 | 52 | Sat | Jan
--> 6 | -44 | 1 | 3 | 15 | 15 | 75 | 5 | 3 | 11 | Thu | Mar
--> 7 | 12345 | 4 | 12 | 31 | 31 | 365 | 2 | 0 | 1 | Mon | Dec
--> 8 | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
SELECT id, extract(YEAROFWEEK FROM d), date_part('dow_iso', d), datepart('qtr', d), extract(HOUR FROM d), extract(SECOND FROM d) FROM days;
--= id: int | extract(YEAROFWEEK FROM d): int | date_part(dow_iso, d): int | datepart(qtr FROM d): int | extract(HOUR FROM d): int | extract(SECOND FROM d): decimal(8,6)
--> 1 | 2024 | 4 | 1 | 0 | 0.000000
--> 2 | 2020 | 7 | 1 | 0 | 0.000000
--> 3 | 2019 | 1 | 4 | 0 | 0.000000
--> 4 | 1582 | 7 | 4 | 0 | 0.000000
--> 5 | -1 | 6 | 1 | 0 | 0.000000
--> 6 | -44 | 4 | 1 | 0 | 0.000000
--> 7 | 12346 | 1 | 4 | 0 | 0.000000
--> 8 | NULL | NULL | NULL | NULL | NULL
SELECT id, string(last_day(d)) a, string(trunc(d, 'yy')) b, string(trunc(d, 'Quarter')) c, string(trunc(d, 'mon')) e, string(trunc(d, 'week')) f, trunc(d, 'day') g, unix_date(d) h FROM days;
--= id: int | a: string | b: string | c: string | e: string | f: string | g: date | h: int
--> 1 | 2024-02-29 | 2024-01-01 | 2024-01-01 | 2024-02-01 | 2024-02-26 | NULL | 19782
--> 2 | 2021-01-31 | 2021-01-01 | 2021-01-01 | 2021-01-01 | 2020-12-28 | NULL | 18630
--> 3 | 2018-12-31 | 2018-01-01 | 2018-10-01 | 2018-12-01 | 2018-12-31 | NULL | 17896
--> 4 | 1582-10-31 | 1582-01-01 | 1582-10-01 | 1582-10-01 | 1582-10-04 | NULL | -141432
--> 5 | 0000-01-31 | 0000-01-01 | 0000-01-01 | 0000-01-01 | -0001-12-27 | NULL | -719528
--> 6 | -0044-03-31 | -0044-01-01 | -0044-01-01 | -0044-03-01 | -0044-03-12 | NULL | -735525
--> 7 | +12345-12-31 | +12345-01-01 | +12345-10-01 | +12345-12-01 | +12345-12-31 | NULL | 3789755
--> 8 | NULL | NULL | NULL | NULL | NULL | NULL | NULL
SELECT u, trunc(DATE '2023-08-17', u), date_trunc(u, TIMESTAMP '2023-08-17 13:14:15.161718') t FROM VALUES ('YYYY'), ('quarter'), ('MM'), ('week'), ('dd'), ('Hour'), ('minute'), ('second'), ('millisecond'), ('microsecond'), ('decade'), (''), (NULL) AS t(u);
--= u: string | trunc(DATE '2023-08-17', u): date | t: timestamp
--> YYYY | 2023-01-01 | 2023-01-01 00:00:00
--> quarter | 2023-07-01 | 2023-07-01 00:00:00
--> MM | 2023-08-01 | 2023-08-01 00:00:00
--> week | 2023-08-14 | 2023-08-14 00:00:00
--> dd | NULL | 2023-08-17 00:00:00
--> Hour | NULL | 2023-08-17 13:00:00
--> minute | NULL | 2023-08-17 13:14:00
--> second | NULL | 2023-08-17 13:14:15
--> millisecond | NULL | 2023-08-17 13:14:15.161
--> microsecond | NULL | 2023-08-17 13:14:15.161718
--> decade | NULL | NULL
--> "" | NULL | NULL
--> NULL | NULL | NULL
-- Around both changes of offset, before 1970, and in local mean time.
CREATE TEMPORARY VIEW instants AS SELECT * FROM VALUES (1, TIMESTAMP '2021-03-14 10:30:00.5Z'), (2, TIMESTAMP '2021-11-07 08:45:10Z'), (3, TIMESTAMP '2021-11-07 09:45:10Z'), (4, TIMESTAMP '1969-12-31 23:59:58.999999Z'), (5, TIMESTAMP '1850-06-01 12:00:30Z'), (6, TIMESTAMP '-0100-01-01 03:00:00Z'), (7, NULL) AS t(id, ts);
--= ok
SELECT id, year(ts), day(ts), hour(ts), minute(ts), second(ts), extract(SECONDS FROM ts), unix_seconds(ts), unix_millis(ts), unix_micros(ts), unix_timestamp(ts) FROM instants;
--= id: int | year(ts): int | day(ts): int | hour(ts): int | minute(ts): int | second(ts): int | extract(SECONDS FROM ts): decimal(8,6) | unix_seconds(ts): bigint | unix_millis(ts): bigint | unix_micros(ts): bigint | unix_timestamp(ts, yyyy-MM-dd HH:mm:ss): bigint
--> 1 | 2021 | 14 | 3 | 30 | 0 | 0.500000 | 1615717800 | 1615717800500 | 1615717800500000 | 1615717800
--> 2 | 2021 | 7 | 1 | 45 | 10 | 10.000000 | 1636274710 | 1636274710000 | 1636274710000000 | 1636274710
--> 3 | 2021 | 7 | 1 | 45 | 10 | 10.000000 | 1636278310 | 1636278310000 | 1636278310000000 | 1636278310
--> 4 | 1969 | 31 | 15 | 59 | 58 | 58.999999 | -2 | -1001 | -1000001 | -1
--> 5 | 1850 | 1 | 4 | 7 | 32 | 32.000000 | -3773735970 | -3773735970000 | -3773735970000000 | -3773735970
--> 6 | -101 | 31 | 19 | 7 | 2 | 2.000000 | -65322882000 | -65322882000000 | -65322882000000000 | -65322882000
--> 7 | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
SELECT id, unix_micros(date_trunc(u, ts)) FROM instants, VALUES ('year'), ('week'), ('day'), ('hour'), ('minute'), ('second'), ('millisecond') AS t(u) WHERE id < 7;
--= id: int | unix_micros(date_trunc(u, ts)): bigint
--> 1 | 1609488000000000
--> 2 | 1609488000000000
--> 3 | 1609488000000000
--> 4 | -31507200000000
--> 5 | -3786797222000000
--> 6 | -65354400422000000
--> 1 | 1615190400000000
--> 2 | 1635750000000000
--> 3 | 1635750000000000
--> 4 | -230400000000
--> 5 | -3774182822000000
--> 6 | -65323469222000000
--> 1 | 1615708800000000
--> 2 | 1636268400000000
--> 3 | 1636268400000000
--> 4 | -57600000000
--> 5 | -3773750822000000
--> 6 | -65322950822000000
--> 1 | 1615716000000000
--> 2 | 1636272000000000
--> 3 | 1636275600000000
--> 4 | -3600000000
--> 5 | -3773736422000000
--> 6 | -65322882422000000
--> 1 | 1615717800000000
--> 2 | 1636274700000000
--> 3 | 1636278300000000
--> 4 | -60000000
--> 5 | -3773736002000000
--> 6 | -65322882002000000
--> 1 | 1615717800000000
--> 2 | 1636274710000000
--> 3 | 1636278310000000
--> 4 | -2000000
--> 5 | -3773735970000000
--> 6 | -65322882000000000
--> 1 | 1615717800500000
--> 2 | 1636274710000000
--> 3 | 1636278310000000
--> 4 | -1001000
--> 5 | -3773735970000000
--> 6 | -65322882000000000
SELECT hour(n), minute(n), day(n), date_trunc('hour', n) FROM VALUES (TIMESTAMP_NTZ '2021-03-14 02:30:00'), (NULL) AS t(n);
--= hour(n): int | minute(n): int | day(n): int | date_trunc(hour, n): timestamp
--> 2 | 30 | 14 | 2021-03-14 03:00:00
--> NULL | NULL | NULL | NULL
SELECT year(s), hour(s) FROM VALUES ('2020-05-06 07:08:09'), ('2020') AS t(s);
--= year(s): int | hour(s): int
--> 2020 | 7
--> 2020 | 0
SELECT extract(DAY FROM i), extract(HOUR FROM i), extract(MINUTE FROM i), extract(SECOND FROM i) FROM VALUES (INTERVAL '3 04:05:06.7' DAY TO SECOND), (INTERVAL '-3 04:05:06.7' DAY TO SECOND), (NULL) AS t(i);
--= extract(DAY FROM i): int | extract(HOUR FROM i): tinyint | extract(MINUTE FROM i): tinyint | extract(SECOND FROM i): decimal(8,6)
--> 3 | 4 | 5 | 6.700000
--> -3 | -4 | -5 | -6.700000
--> NULL | NULL | NULL | NULL
SELECT extract(YEAR FROM i), extract(MONTH FROM i) FROM VALUES (INTERVAL '-3-11' YEAR TO MONTH), (NULL) AS t(i);
--= extract(YEAR FROM i): int | extract(MONTH FROM i): tinyint
--> -3 | -11
--> NULL | NULL
SELECT extract(YEAR FROM i), extract(MONTH FROM i), extract(DAY FROM i), extract(HOUR FROM i), extract(MINUTE FROM i), extract(SECOND FROM i) FROM (SELECT make_interval(n, 14, 0, 3, 25 * n, 61, 1.5) i FROM VALUES (1), (-2), (NULL) AS t(n));
--= extract(YEAR FROM i): int | extract(MONTH FROM i): tinyint | extract(DAY FROM i): int | extract(HOUR FROM i): tinyint | extract(MINUTE FROM i): tinyint | extract(SECOND FROM i): decimal(8,6)
--> 2 | 2 | 4 | 2 | 1 | 1.500000
--> 0 | -10 | 1 | 0 | -58 | -58.500000
--> NULL | NULL | NULL | NULL | NULL | NULL
SELECT extract(DAY FROM INTERVAL '30' HOUR);
--! INVALID_EXTRACT_FIELD
SELECT extract(CENTURY FROM d) FROM days;
--! INVALID_EXTRACT_FIELD
SELECT date_part(u, DATE '2020-01-01') FROM VALUES ('year') AS t(u);
--! NON_FOLDABLE_ARGUMENT
SELECT date_part(NULL, d) FROM days WHERE id = 1;
--= date_part(NULL, d): double
--> NULL
SELECT unix_date('2020-01-01');
--! DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
-- Midnight does not exist on the first of these days, and comes twice on the second.
SET spark.sql.session.timeZone=America/Havana;
--= key: string | value: string
--> spark.sql.session.timeZone | America/Havana
SELECT unix_seconds(date_trunc('day', ts)) FROM VALUES (TIMESTAMP '2021-03-14 12:00:00'), (TIMESTAMP '2021-11-07 12:00:00') AS t(ts);
--= unix_seconds(date_trunc(day, ts)): bigint
--> 1615698000
--> 1636261200
