CREATE TABLE visits (site STRING, day INT, hits BIGINT) USING parquet PARTITIONED BY (day, site);
--= ok
DESCRIBE visits;
--= col_name: string | data_type: string | comment: string
--> hits | bigint | NULL
--> day | int | NULL
--> site | string | NULL
--> # Partition Information | "" | ""
--> # col_name | data_type | comment
--> day | int | NULL
--> site | string | NULL
INSERT INTO visits PARTITION (site = 'north', day = '01') VALUES (10);
--= ok
INSERT INTO visits PARTITION (day = 2, site) VALUES (20, 'north'), (21, '../../up'), (22, NULL), (23, '');
--= ok
INSERT INTO visits VALUES (30, 3, 'a=b%c*'), (31, NULL, 'south');
--= ok
INSERT INTO visits PARTITION (day = 4, site = 'empty') SELECT 1 WHERE false;
--= ok
SHOW PARTITIONS visits;
--= partition: string
--> day=1/site=north
--> day=2/site=..%2F..%2Fup
--> day=2/site=__HIVE_DEFAULT_PARTITION__
--> day=2/site=north
--> day=3/site=a%3Db%25c%2A
--> day=4/site=empty
--> day=__HIVE_DEFAULT_PARTITION__/site=south
SHOW PARTITIONS visits PARTITION (site = 'north');
--= partition: string
--> day=1/site=north
--> day=2/site=north
SELECT * FROM visits;
--= hits: bigint | day: int | site: string
--> 22 | 2 | NULL
--> 23 | 2 | NULL
--> 10 | 1 | north
--> 21 | 2 | ../../up
--> 20 | 2 | north
--> 30 | 3 | a=b%c*
--> 31 | NULL | south
SELECT hits FROM visits WHERE day = 2 AND site IS NOT NULL;
--= hits: bigint
--> 21
--> 20
INSERT INTO visits PARTITION (day = 'first', site = 'x') VALUES (1);
--! CAST_INVALID_INPUT
INSERT INTO visits PARTITION (day, site = 'x') VALUES (1, 1);
--! INVALID_REQUEST
INSERT INTO visits PARTITION (day = 1, site = '') VALUES (1);
--! INVALID_REQUEST
INSERT INTO visits PARTITION (day = 1, site = 'x') VALUES (1, 1);
--! INSERT_PARTITION_COLUMN_ARITY_MISMATCH
INSERT INTO visits PARTITION (hits = 1) VALUES (1, 'x');
--! PARTITIONS_NOT_FOUND
INSERT OVERWRITE visits PARTITION (day = 1, site = 'north') IF NOT EXISTS VALUES (11);
--= ok
-- The static mode empties all that the clause matches.
INSERT OVERWRITE visits PARTITION (day = 2, site) VALUES (24, 'east');
--= ok
SELECT * FROM visits;
--= hits: bigint | day: int | site: string
--> 10 | 1 | north
--> 24 | 2 | east
--> 30 | 3 | a=b%c*
--> 31 | NULL | south
SET spark.sql.sources.partitionOverwriteMode=dynamic;
--= key: string | value: string
--> spark.sql.sources.partitionOverwriteMode | dynamic
INSERT OVERWRITE visits SELECT hits + 100, day, site FROM visits WHERE day = 1;
--= ok
TRUNCATE TABLE visits PARTITION (day = 3);
--= ok
TRUNCATE TABLE visits PARTITION (day = 9, site = 'none');
--! PARTITIONS_NOT_FOUND
SHOW PARTITIONS visits;
--= partition: string
--> day=1/site=north
--> day=2/site=east
--> day=3/site=a%3Db%25c%2A
--> day=4/site=empty
--> day=__HIVE_DEFAULT_PARTITION__/site=south
SELECT * FROM visits;
--= hits: bigint | day: int | site: string
--> 110 | 1 | north
--> 24 | 2 | east
--> 31 | NULL | south
RESET spark.sql.sources.partitionOverwriteMode;
--= ok
INSERT OVERWRITE visits VALUES (50, 5, 'west');
--= ok
SHOW PARTITIONS visits;
--= partition: string
--> day=5/site=west
-- Partitions that are already on the disk count once they are registered.
CREATE TABLE written USING parquet PARTITIONED BY (odd) LOCATION '{dir}/numbers' AS SELECT id % 2 AS odd, id FROM range(4);
--= ok
CREATE TABLE found USING parquet LOCATION '{dir}/numbers';
--= ok
SELECT * FROM found;
--= id: bigint | odd: int
MSCK REPAIR TABLE found;
--= ok
SELECT * FROM found;
--= id: bigint | odd: int
--> 0 | 0
--> 3 | 1
--> 1 | 1
--> 2 | 0
CREATE TABLE undeclared (id BIGINT, odd INT) USING parquet LOCATION '{dir}/numbers';
--= ok
SELECT * FROM undeclared;
--= id: bigint | odd: int
--> 0 | 0
--> 3 | 1
--> 1 | 1
--> 2 | 0
SHOW PARTITIONS undeclared;
--! INVALID_PARTITION_OPERATION.PARTITION_SCHEMA_IS_EMPTY
