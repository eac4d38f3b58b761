CREATE TABLE crates (id INT, label STRING DEFAULT 'blank' COMMENT 'printed', day INT) USING parquet PARTITIONED BY (day) CLUSTERED BY (id) SORTED BY (label ASC) INTO 3 BUCKETS;
--= ok
INSERT INTO crates SELECT id, concat('c', id), id % 2 FROM range(6);
--= ok
SELECT * FROM crates ORDER BY id;
--= id: int | label: string | day: int
--> 0 | c0 | 0
--> 1 | c1 | 1
--> 2 | c2 | 0
--> 3 | c3 | 1
--> 4 | c4 | 0
--> 5 | c5 | 1
CREATE TABLE spare LIKE crates;
--= ok
CREATE TABLE spare LIKE crates;
--! TABLE_OR_VIEW_ALREADY_EXISTS
CREATE TABLE IF NOT EXISTS spare LIKE crates;
--= ok
CREATE TABLE other LIKE nowhere;
--! TABLE_OR_VIEW_NOT_FOUND
DESCRIBE spare;
--= col_name: string | data_type: string | comment: string
--> id | int | NULL
--> label | string | printed
--> day | int | NULL
--> # Partition Information | "" | ""
--> # col_name | data_type | comment
--> day | int | NULL
--> "" | "" | ""
--> # Column Default Values | "" | ""
--> label | string | 'blank'
CREATE TEMPORARY VIEW labels AS SELECT label FROM crates;
--= ok
CREATE TABLE printed LIKE labels USING json;
--= ok
FROM crates INSERT INTO spare (id, day) SELECT id, day WHERE id < 2 INSERT OVERWRITE printed SELECT max(label) GROUP BY day;
--= ok
SELECT * FROM spare ORDER BY id;
--= id: int | label: string | day: int
--> 0 | blank | 0
--> 1 | blank | 1
SELECT * FROM printed ORDER BY label;
--= label: string
--> c4
--> c5
CREATE TABLE wrong (a INT) USING parquet CLUSTERED BY (b) INTO 2 BUCKETS;
--! COLUMN_NOT_DEFINED_IN_TABLE
CREATE TABLE wrong (a INT) USING parquet CLUSTERED BY (a, A) INTO 2 BUCKETS;
--! COLUMN_ALREADY_EXISTS
CREATE TABLE wrong (a INT) USING parquet CLUSTERED BY (a) INTO 0 BUCKETS;
--! INVALID_BUCKET_COUNT
CREATE TABLE wrong (a INT) USING parquet CLUSTERED BY (a) INTO 100001 BUCKETS;
--! INVALID_BUCKET_COUNT
CREATE TABLE widest (a INT) USING parquet CLUSTERED BY (a) INTO 100000 BUCKETS;
--= ok
INSERT OVERWRITE DIRECTORY '{dir}/export' USING json SELECT id FROM crates;
--= ok
INSERT OVERWRITE LOCAL DIRECTORY '{dir}/export' USING csv OPTIONS (sep ';') SELECT id, label FROM crates WHERE id = 4;
--= ok
CREATE TEMPORARY VIEW exported (id INT, label STRING) USING csv OPTIONS (path '{dir}/export', sep ';');
--= ok
INSERT INTO exported VALUES (7, 'added');
--= ok
SELECT * FROM exported ORDER BY id;
--= id: int | label: string
--> 4 | c4
--> 7 | added
INSERT OVERWRITE exported SELECT * FROM exported;
--! UNSUPPORTED_OVERWRITE.PATH
INSERT OVERWRITE exported VALUES (8, 'alone');
--= ok
SELECT * FROM exported;
--= id: int | label: string
--> 8 | alone
CREATE TABLE by_day USING parquet PARTITIONED BY (day) LOCATION '{dir}/days' AS SELECT id, day FROM crates;
--= ok
CREATE TEMPORARY VIEW days USING parquet OPTIONS (path '{dir}/days');
--= ok
INSERT OVERWRITE days PARTITION (day = 0) VALUES (10);
--= ok
INSERT INTO days VALUES (11, 2);
--= ok
SELECT * FROM days ORDER BY id;
--= id: int | day: int
--> 1 | 1
--> 3 | 1
--> 5 | 1
--> 10 | 0
--> 11 | 2
CREATE TEMPORARY VIEW pathless (a INT) USING csv;
--= ok
INSERT INTO pathless VALUES (1);
--! UNSUPPORTED_INSERT.MULTI_PATH
