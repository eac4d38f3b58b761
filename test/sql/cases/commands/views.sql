CREATE TABLE trees USING parquet AS SELECT id, id * 10 AS height FROM range(3);
--= ok
CREATE VIEW tall (tree COMMENT 'its id', metres) AS SELECT * FROM trees WHERE height > 0;
--= ok
DESCRIBE tall;
--= col_name: string | data_type: string | comment: string
--> tree | bigint | its id
--> metres | bigint | NULL
CREATE VIEW tall AS SELECT 1 AS one;
--! TABLE_OR_VIEW_ALREADY_EXISTS
CREATE VIEW IF NOT EXISTS tall AS SELECT 1 AS one;
--= ok
CREATE OR REPLACE VIEW trees AS SELECT 1 AS one;
--! EXPECT_VIEW_NOT_TABLE.NO_ALTERNATIVE
CREATE VIEW taller AS SELECT * FROM tall WHERE metres > 10;
--= ok
CREATE OR REPLACE VIEW tall AS SELECT * FROM taller;
--! RECURSIVE_VIEW
CREATE VIEW unnamed AS SELECT id + 1 FROM trees;
--! CREATE_PERMANENT_VIEW_WITHOUT_ALIAS
CREATE VIEW uneven (a) AS SELECT 1, 2;
--! CREATE_VIEW_COLUMN_ARITY_MISMATCH.TOO_MANY_DATA_COLUMNS
INSERT INTO tall VALUES (1, 1);
--! EXPECT_TABLE_NOT_VIEW.NO_ALTERNATIVE
DROP TABLE tall;
--! WRONG_COMMAND_FOR_OBJECT_TYPE
-- A later temporary view hides a table from queries, but not from earlier views.
CREATE TEMPORARY VIEW early AS SELECT count(*) AS n FROM trees;
--= ok
CREATE TEMPORARY VIEW trees AS SELECT 9L AS id, 9L AS height;
--= ok
SELECT (SELECT count(*) FROM trees) AS hidden, (SELECT n FROM early) AS early, (SELECT count(*) FROM tall) AS tall;
--= hidden: bigint | early: bigint | tall: bigint
--> 1 | 3 | 2
CREATE VIEW lasting AS SELECT * FROM trees;
--! INVALID_TEMP_OBJ_REFERENCE
CREATE TEMPORARY VIEW TREES AS SELECT 1;
--! TEMP_TABLE_OR_VIEW_ALREADY_EXISTS
CREATE TEMPORARY VIEW over_trees AS SELECT id FROM trees;
--= ok
CREATE OR REPLACE TEMPORARY VIEW trees AS SELECT 8L AS id;
--= ok
SELECT * FROM over_trees;
--= id: bigint
--> 8
CREATE OR REPLACE TEMPORARY VIEW trees AS SELECT * FROM over_trees;
--! RECURSIVE_VIEW
DROP VIEW trees;
--= ok
CREATE TEMPORARY VIEW some.where AS SELECT 1;
--! TEMP_VIEW_NAME_TOO_MANY_NAME_PARTS
CREATE GLOBAL TEMPORARY VIEW commands_views_shared AS SELECT 1 AS one;
--= ok
SELECT global_temp.commands_views_shared.one FROM global_temp.commands_views_shared;
--= one: int
--> 1
SELECT * FROM commands_views_shared;
--! TABLE_OR_VIEW_NOT_FOUND
-- A view keeps the settings under which it was made.
SET spark.sql.ansi.enabled=false;
--= key: string | value: string
--> spark.sql.ansi.enabled | false
CREATE VIEW lenient AS SELECT CAST('x' AS INT) AS n;
--= ok
SET spark.sql.ansi.enabled=true;
--= key: string | value: string
--> spark.sql.ansi.enabled | true
SELECT * FROM lenient;
--= n: int
--> NULL
CREATE TABLE saved USING parquet LOCATION '{dir}/saved' AS SELECT 5 AS five;
--= ok
CREATE TEMPORARY TABLE files USING org.apache.spark.sql.parquet OPTIONS (path '{dir}/saved');
--= ok
SELECT * FROM files;
--= five: int
--> 5
CREATE TEMPORARY VIEW no_files (a INT) USING parquet;
--= ok
SELECT * FROM no_files;
--= a: int
CREATE TEMPORARY VIEW missing USING parquet OPTIONS (path '{dir}/missing');
--! PATH_NOT_FOUND
DROP VIEW taller;
--= ok
SELECT * FROM taller;
--! TABLE_OR_VIEW_NOT_FOUND
