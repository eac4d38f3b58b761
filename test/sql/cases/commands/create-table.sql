CREATE TABLE kinds (a TINYINT COMMENT 'small', b DECIMAL(9,3), c CHAR(2), d ARRAY<STRUCT<x: VARCHAR(3), y: MAP<STRING, BIGINT>>>, e TIMESTAMP_NTZ, f SMALLINT DEFAULT 3 + 4) USING parquet TBLPROPERTIES ('team' 'red', tier = 2);
--= ok
DESCRIBE kinds;
--= col_name: string | data_type: string | comment: string
--> a | tinyint | small
--> b | decimal(9,3) | NULL
--> c | char(2) | NULL
--> d | array<struct<x:varchar(3),y:map<string,bigint>>> | NULL
--> e | timestamp_ntz | NULL
--> f | smallint | NULL
--> "" | "" | ""
--> # Column Default Values | "" | ""
--> f | smallint | 3 + 4
DESCRIBE kinds a;
--= info_name: string | info_value: string
--> col_name | a
--> data_type | tinyint
--> comment | small
DESCRIBE kinds nothing;
--! COLUMN_NOT_FOUND
DESCRIBE QUERY SELECT a, a + 1 AS next FROM kinds;
--= col_name: string | data_type: string | comment: string
--> a | tinyint | small
--> next | int | NULL
SHOW TBLPROPERTIES kinds ('tier');
--= key: string | value: string
--> tier | 2
SELECT * FROM kinds;
--= a: tinyint | b: decimal(9,3) | c: char | d: array | e: timestamp | f: smallint
CREATE TABLE KINDS (a INT) USING parquet;
--! TABLE_OR_VIEW_ALREADY_EXISTS
CREATE TABLE IF NOT EXISTS kinds USING parquet AS SELECT 1 AS other;
--= ok
CREATE TABLE twice (a INT, A INT) USING parquet;
--! COLUMN_ALREADY_EXISTS
CREATE TABLE bare USING parquet;
--! UNABLE_TO_INFER_SCHEMA
CREATE TABLE odd (a INT) USING nothing;
--! DATA_SOURCE_NOT_FOUND
CREATE TABLE odd (a INT DEFAULT 'text') USING parquet;
--! INVALID_DEFAULT_VALUE.DATA_TYPE
CREATE TABLE odd (a INT DEFAULT b) USING parquet;
--! INVALID_DEFAULT_VALUE.UNRESOLVED_EXPRESSION
CREATE TABLE odd (a INT) USING parquet PARTITIONED BY (a);
--! ALL_PARTITION_COLUMNS_NOT_ALLOWED
CREATE TABLE odd (a INT) USING parquet PARTITIONED BY (b);
--! COLUMN_NOT_DEFINED_IN_TABLE
CREATE TABLE odd (a INT) USING parquet COMMENT 'one' COMMENT 'two';
--! DUPLICATE_CLAUSES
CREATE TABLE odd (a INT) USING parquet AS SELECT 1;
--! INVALID_REQUEST
-- A query that fails leaves no table.
CREATE TABLE odd USING parquet AS SELECT 1 / (id - 2) AS a FROM range(4);
--! DIVIDE_BY_ZERO
SELECT * FROM odd;
--! TABLE_OR_VIEW_NOT_FOUND
-- An external table's files outlive it.
CREATE TABLE outside USING parquet LOCATION '{dir}/outside' AS SELECT id, id * 2 AS twice FROM range(3);
--= ok
TRUNCATE TABLE outside;
--! INVALID_REQUEST
DROP TABLE outside;
--= ok
CREATE TABLE again USING parquet LOCATION '{dir}/outside' AS SELECT 1 AS id;
--! INVALID_REQUEST
CREATE TABLE again USING parquet OPTIONS (path '{dir}/outside');
--= ok
INSERT INTO again VALUES (7, 7);
--= ok
SELECT * FROM again;
--= id: bigint | twice: bigint
--> 1 | 2
--> 2 | 4
--> 7 | 7
--> 0 | 0
SELECT count(*) FROM parquet.`{dir}/outside`;
--= count(1): bigint
--> 4
CREATE TABLE globbed USING parquet LOCATION '{dir}/out*';
--= ok
SELECT count(*) FROM globbed;
--= count(1): bigint
--> 4
CREATE TABLE filtered USING parquet OPTIONS (pathGlobFilter 'part-*') LOCATION '{dir}/outside';
--= ok
SELECT count(*) FROM filtered;
--= count(1): bigint
--> 4
-- A managed table's files do not.
CREATE TABLE inside USING parquet AS SELECT 1 AS a;
--= ok
DROP TABLE inside;
--= ok
CREATE TABLE inside (a INT) USING parquet;
--= ok
SELECT * FROM inside;
--= a: int
REFRESH TABLE inside;
--= ok
REFRESH TABLE nothing;
--! TABLE_OR_VIEW_NOT_FOUND
DROP VIEW inside;
--! WRONG_COMMAND_FOR_OBJECT_TYPE
DROP TABLE nothing;
--! TABLE_OR_VIEW_NOT_FOUND
