SET spark.sql.session.timeZone=America/Los_Angeles;
CREATE TEMPORARY VIEW days AS SELECT * FROM VALUES (1, DATE '2024-02-29'), (2, DATE '2021-01-03'), (3, DATE '2018-12-31'), (4, DATE '1582-10-10'), (5, DATE '0000-01-01'), (6, DATE '-0044-03-15'), (7, DATE '12345-12-31'), (8, NULL) AS t(id, d);
SELECT id, year(d), quarter(d), month(d), day(d), dayofmonth(d), dayofyear(d), dayofweek(d), weekday(d), weekofyear(d), dayname(d), monthname(d) FROM days;
SELECT id, extract(YEAROFWEEK FROM d), date_part('dow_iso', d), datepart('qtr', d), extract(HOUR FROM d), extract(SECOND FROM d) FROM days;
SELECT id, string(last_day(d)) a, string(trunc(d, 'yy')) b, string(trunc(d, 'Quarter')) c, string(trunc(d, 'mon')) e, string(trunc(d, 'week')) f, trunc(d, 'day') g, unix_date(d) h FROM days;
SELECT u, trunc(DATE '2023-08-17', u), date_trunc(u, TIMESTAMP '2023-08-17 13:14:15.161718') t FROM VALUES ('YYYY'), ('quarter'), ('MM'), ('week'), ('dd'), ('Hour'), ('minute'), ('second'), ('millisecond'), ('microsecond'), ('decade'), (''), (NULL) AS t(u);
-- Around both changes of offset, before 1970, and in local mean time.
CREATE TEMPORARY VIEW instants AS SELECT * FROM VALUES (1, TIMESTAMP '2021-03-14 10:30:00.5Z'), (2, TIMESTAMP '2021-11-07 08:45:10Z'), (3, TIMESTAMP '2021-11-07 09:45:10Z'), (4, TIMESTAMP '1969-12-31 23:59:58.999999Z'), (5, TIMESTAMP '1850-06-01 12:00:30Z'), (6, TIMESTAMP '-0100-01-01 03:00:00Z'), (7, NULL) AS t(id, ts);
SELECT id, year(ts), day(ts), hour(ts), minute(ts), second(ts), extract(SECONDS FROM ts), unix_seconds(ts), unix_millis(ts), unix_micros(ts), unix_timestamp(ts) FROM instants;
SELECT id, unix_micros(date_trunc(u, ts)) FROM instants, VALUES ('year'), ('week'), ('day'), ('hour'), ('minute'), ('second'), ('millisecond') AS t(u) WHERE id < 7;
SELECT hour(n), minute(n), day(n), date_trunc('hour', n) FROM VALUES (TIMESTAMP_NTZ '2021-03-14 02:30:00'), (NULL) AS t(n);
SELECT year(s), hour(s) FROM VALUES ('2020-05-06 07:08:09'), ('2020') AS t(s);
SELECT extract(DAY FROM i), extract(HOUR FROM i), extract(MINUTE FROM i), extract(SECOND FROM i) FROM VALUES (INTERVAL '3 04:05:06.7' DAY TO SECOND), (INTERVAL '-3 04:05:06.7' DAY TO SECOND), (NULL) AS t(i);
SELECT extract(YEAR FROM i), extract(MONTH FROM i) FROM VALUES (INTERVAL '-3-11' YEAR TO MONTH), (NULL) AS t(i);
SELECT extract(YEAR FROM i), extract(MONTH FROM i), extract(DAY FROM i), extract(HOUR FROM i), extract(MINUTE FROM i), extract(SECOND FROM i) FROM (SELECT make_interval(n, 14, 0, 3, 25 * n, 61, 1.5) i FROM VALUES (1), (-2), (NULL) AS t(n));
SELECT extract(DAY FROM INTERVAL '30' HOUR);
SELECT extract(CENTURY FROM d) FROM days;
SELECT date_part(u, DATE '2020-01-01') FROM VALUES ('year') AS t(u);
SELECT date_part(NULL, d) FROM days WHERE id = 1;
SELECT unix_date('2020-01-01');
-- Midnight does not exist on the first of these days, and comes twice on the second.
SET spark.sql.session.timeZone=America/Havana;
SELECT unix_seconds(date_trunc('day', ts)) FROM VALUES (TIMESTAMP '2021-03-14 12:00:00'), (TIMESTAMP '2021-11-07 12:00:00') AS t(ts);
