CREATE TABLE visits (n INT, day DATE, hour INT, site STRING) USING parquet PARTITIONED BY (day, hour, site);
--= ok
INSERT INTO visits VALUES (1, DATE'2024-01-01', 9, 'a/b'), (2, DATE'2024-01-01', 10, '7'), (3, DATE'2024-01-02', -1, '07'), (4, NULL, NULL, NULL);
--= ok
SELECT n FROM visits WHERE day = '2024-01-01' AND hour >= 10;
--= n: int
--> 2
SELECT n FROM visits WHERE DATE'2024-01-01' < day;
--= n: int
--> 3
SELECT n FROM visits WHERE 10 > hour;
--= n: int
--> 1
--> 3
SELECT n FROM visits WHERE hour IN (9, -1, NULL) OR site IS NULL;
--= n: int
--> 1
--> 4
--> 3
SELECT n FROM visits WHERE hour IN (9L, 10L) AND site IN ('7', '07');
--= n: int
--> 2
SELECT n FROM visits WHERE hour = '09' AND day <= '2024-1-1';
--= n: int
--> 1
SELECT n FROM visits WHERE hour < 9.5 AND hour < 9223372036854775807;
--= n: int
--> 1
--> 3
SELECT n FROM visits WHERE site = 'a/b';
--= n: int
--> 1
ALTER TABLE visits ADD PARTITION (day = '2024-02-01', hour = '01', site = 'x') PARTITION (day = '2024-02-01', hour = 2, site = 'x');
--= ok
ALTER TABLE visits ADD PARTITION (day = '2024-03-01', hour = 1, site = 'x') PARTITION (day = '2024-02-01', hour = 1, site = 'x');
--! PARTITIONS_ALREADY_EXIST
ALTER TABLE visits ADD IF NOT EXISTS PARTITION (day = '2024-02-01', hour = 1, site = 'x');
--= ok
ALTER TABLE visits ADD PARTITION (day = '2024-02-01');
--! INVALID_REQUEST
ALTER TABLE visits PARTITION (day = '2024-01-01', hour = 9, site = 'a/b') RENAME TO PARTITION (day = '2023-01-01', hour = 0, site = '..');
--= ok
ALTER TABLE visits PARTITION (day = '2024-02-01', hour = 1, site = 'x') RENAME TO PARTITION (day = '2024-02-01', hour = 2, site = 'x');
--! PARTITIONS_ALREADY_EXIST
SHOW PARTITIONS visits;
--= partition: string
--> day=2023-01-01/hour=0/site=..
--> day=2024-01-01/hour=10/site=7
--> day=2024-01-02/hour=-1/site=07
--> day=2024-02-01/hour=1/site=x
--> day=2024-02-01/hour=2/site=x
--> day=__HIVE_DEFAULT_PARTITION__/hour=__HIVE_DEFAULT_PARTITION__/site=__HIVE_DEFAULT_PARTITION__
ALTER TABLE visits DROP PARTITION (day = '2024-02-01'), PARTITION (hour = 10);
--= ok
ALTER TABLE visits DROP PARTITION (site = 'none');
--! PARTITIONS_NOT_FOUND
ALTER TABLE visits DROP IF EXISTS PARTITION (site = 'none') PURGE;
--= ok
ALTER TABLE visits RECOVER PARTITIONS;
--= ok
SELECT * FROM visits;
--= n: int | day: date | hour: int | site: string
--> 1 | 2023-01-01 | 0 | ..
--> 4 | NULL | NULL | NULL
--> 3 | 2024-01-02 | -1 | 07
CREATE TABLE outside USING parquet LOCATION '{dir}/outside' AS SELECT 50 AS n;
--= ok
ALTER TABLE visits ADD PARTITION (day = '2020-01-01', hour = 0, site = 'far') LOCATION '{dir}/outside';
--= ok
ALTER TABLE visits PARTITION (day = '2024-01-02', hour = -1, site = '07') SET LOCATION '{dir}/outside';
--= ok
ALTER TABLE visits RENAME TO stays;
--= ok
SELECT * FROM stays;
--= n: int | day: date | hour: int | site: string
--> 50 | 2020-01-01 | 0 | far
--> 1 | 2023-01-01 | 0 | ..
--> 50 | 2024-01-02 | -1 | 07
--> 4 | NULL | NULL | NULL
-- Folders can spell a value in other ways.
CREATE TABLE odd USING parquet LOCATION '{dir}/spelt/k=007/d=2024-1-5' AS SELECT 1 AS n;
--= ok
CREATE TABLE spelt (n INT, k INT, d DATE) USING parquet PARTITIONED BY (k, d) LOCATION '{dir}/spelt';
--= ok
ALTER TABLE spelt RECOVER PARTITIONS;
--= ok
SELECT * FROM spelt WHERE k + 0 = 7;
--= n: int | k: int | d: date
--> 1 | 7 | 2024-01-05
