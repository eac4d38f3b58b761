CREATE TABLE items (id INT, label VARCHAR(5) COMMENT 'short', shelf INT) USING parquet PARTITIONED BY (shelf);
--= ok
INSERT INTO items VALUES (1, 'bolt', 7), (2, 'nut', 8);
--= ok
ALTER TABLE items ADD COLUMNS weight DOUBLE COMMENT 'grams', tags ARRAY<STRUCT<k: STRING>>;
--= ok
ALTER TABLE items ADD COLUMN (ID BIGINT);
--! COLUMN_ALREADY_EXISTS
ALTER TABLE items ADD COLUMN code INT NOT NULL;
--! INVALID_REQUEST
ALTER TABLE items ALTER COLUMN weight SET DEFAULT 1.5;
--= ok
INSERT INTO items (id, shelf) VALUES (3, 7);
--= ok
ALTER TABLE items ALTER COLUMN weight DROP DEFAULT;
--= ok
INSERT INTO items (id, shelf) VALUES (4, 7);
--= ok
ALTER TABLE items ALTER COLUMN weight SET DEFAULT 'heavy';
--! INVALID_DEFAULT_VALUE.DATA_TYPE
ALTER TABLE items CHANGE COLUMN label label VARCHAR(5) COMMENT 'it\'s short';
--= ok
ALTER TABLE items CHANGE COLUMN label title VARCHAR(5);
--! INVALID_REQUEST
ALTER TABLE items ALTER COLUMN id TYPE BIGINT;
--! NOT_SUPPORTED_CHANGE_COLUMN
ALTER TABLE items ALTER COLUMN shelf COMMENT 'where';
--! CANNOT_ALTER_PARTITION_COLUMN
ALTER TABLE items CHANGE COLUMN id SET NOT NULL;
--! UNSUPPORTED_FEATURE.TABLE_OPERATION
ALTER TABLE items ADD CONSTRAINT positive CHECK (id > 0);
--! UNSUPPORTED_FEATURE.TABLE_OPERATION
ALTER TABLE items DROP COLUMN weight;
--! UNSUPPORTED_FEATURE.TABLE_OPERATION
ALTER TABLE items SET FILEFORMAT orc;
--! INVALID_STATEMENT_OR_CLAUSE
ALTER TABLE items SET TBLPROPERTIES ('team' = 'parts', old = 1);
--= ok
ALTER TABLE items UNSET TBLPROPERTIES (old, absent);
--= ok
ALTER TABLE items SET TBLPROPERTIES (owner = 'me');
--! UNSUPPORTED_FEATURE.SET_TABLE_PROPERTY
ALTER TABLE items UNSET TBLPROPERTIES (owner);
--! UNSUPPORTED_FEATURE.SET_TABLE_PROPERTY
COMMENT ON TABLE items IS 'in stock';
--= ok
ALTER TABLE items RENAME TO stock;
--= ok
SELECT id, concat(label) AS label, weight, tags, shelf FROM stock;
--= id: int | label: string | weight: double | tags: array | shelf: int
--> 1 | bolt | NULL | NULL | 7
--> 2 | nut | NULL | NULL | 8
--> 3 | NULL | 1.5 | NULL | 7
--> 4 | NULL | NULL | NULL | 7
SELECT * FROM items;
--! TABLE_OR_VIEW_NOT_FOUND
SHOW CREATE TABLE stock;
--= createtab_stmt: string
--> "CREATE TABLE spark_catalog.commands_alter_table.stock (\n  id INT,\n  label VARCHAR(5) COMMENT 'it\\'s short',\n  weight DOUBLE COMMENT 'grams',\n  tags ARRAY<STRUCT<k: STRING>>,\n  shelf INT)\nUSING parquet\nPARTITIONED BY (shelf)\nCOMMENT 'in stock'\nTBLPROPERTIES (\n  'team' = 'parts')\n"
SHOW TBLPROPERTIES stock('team');
--= key: string | value: string
--> team | parts
CREATE TABLE items (id INT) USING csv;
--= ok
INSERT INTO items VALUES (1);
--= ok
ALTER TABLE items RENAME TO stock;
--! TABLE_OR_VIEW_ALREADY_EXISTS
ALTER TABLE items RENAME TO default.commands_alter_table;
--! INVALID_REQUEST
ALTER TABLE items SET SERDEPROPERTIES (sep = ';');
--= ok
ALTER TABLE items SET SERDE 'some.Class';
--! UNSUPPORTED_FEATURE.ALTER_TABLE_SERDE_FOR_DATASOURCE_TABLE
SHOW CREATE TABLE items;
--= createtab_stmt: string
--> "CREATE TABLE spark_catalog.commands_alter_table.items (\n  id INT)\nUSING csv\nOPTIONS (\n  'sep' = ';')\n"
ALTER TABLE items ADD COLUMN note STRING;
--= ok
SELECT * FROM items;
--= id: int | note: string
--> 1 | NULL
ALTER TABLE items ADD PARTITION (id = 1);
--! INVALID_REQUEST
ALTER TABLE items DROP PARTITION (id = 1);
--! INVALID_REQUEST
ALTER TABLE items RECOVER PARTITIONS;
--! NOT_A_PARTITIONED_TABLE
CREATE TABLE elsewhere USING csv LOCATION '{dir}/elsewhere' AS SELECT 9 AS id, 'far' AS note;
--= ok
ALTER TABLE items SET LOCATION '{dir}/elsewhere';
--= ok
ALTER TABLE items SET SERDEPROPERTIES (sep = ',');
--= ok
SELECT * FROM items;
--= id: int | note: string
--> 9 | far
-- Views
CREATE VIEW light (n) TBLPROPERTIES (a = 'b') AS SELECT id FROM stock;
--= ok
ALTER TABLE light RENAME TO lighter;
--! EXPECT_TABLE_NOT_VIEW.USE_ALTER_VIEW
ALTER TABLE light ADD COLUMN x INT;
--! EXPECT_TABLE_NOT_VIEW.NO_ALTERNATIVE
ALTER VIEW stock RENAME TO lighter;
--! EXPECT_VIEW_NOT_TABLE.USE_ALTER_TABLE
ALTER VIEW stock AS SELECT 1 AS one;
--! EXPECT_VIEW_NOT_TABLE.NO_ALTERNATIVE
COMMENT ON TABLE light IS 'a view';
--! EXPECT_TABLE_NOT_VIEW.NO_ALTERNATIVE
ALTER VIEW light RENAME TO lighter;
--= ok
ALTER VIEW lighter AS SELECT max(id) AS top FROM stock;
--= ok
ALTER VIEW lighter AS SELECT * FROM lighter;
--! RECURSIVE_VIEW
SELECT * FROM lighter;
--= top: int
--> 4
SHOW TBLPROPERTIES lighter('a');
--= key: string | value: string
--> a | b
CREATE TEMPORARY VIEW brief AS SELECT 1 AS one;
--= ok
ALTER VIEW lighter AS SELECT * FROM brief;
--! INVALID_TEMP_OBJ_REFERENCE
ALTER VIEW brief AS SELECT 2 AS two;
--= ok
ALTER TABLE brief RENAME TO briefer;
--= ok
SELECT * FROM briefer;
--= two: int
--> 2
SHOW CREATE TABLE briefer;
--! EXPECT_PERMANENT_VIEW_NOT_TEMP
-- Statistics
ANALYZE TABLE stock COMPUTE STATISTICS FOR COLUMNS id, weight;
--= ok
DESCRIBE EXTENDED stock id;
--= info_name: string | info_value: string
--> col_name | id
--> data_type | int
--> comment | "NULL"
--> min | 1
--> max | 4
--> num_nulls | 0
--> distinct_count | 4
--> avg_col_len | 4
--> max_col_len | 4
--> histogram | "NULL"
DESCRIBE EXTENDED stock weight;
--= info_name: string | info_value: string
--> col_name | weight
--> data_type | double
--> comment | grams
--> min | 1.5
--> max | 1.5
--> num_nulls | 3
--> distinct_count | 1
--> avg_col_len | 8
--> max_col_len | 8
--> histogram | "NULL"
ANALYZE TABLE stock COMPUTE STATISTICS FOR ALL COLUMNS;
--! UNSUPPORTED_FEATURE.ANALYZE_UNSUPPORTED_COLUMN_TYPE
ANALYZE TABLE stock PARTITION (shelf = 7) COMPUTE STATISTICS;
--= ok
ANALYZE TABLE stock PARTITION (shelf = 1) COMPUTE STATISTICS NOSCAN;
--! PARTITIONS_NOT_FOUND
ANALYZE TABLE lighter COMPUTE STATISTICS;
--! UNSUPPORTED_FEATURE.ANALYZE_VIEW
ANALYZE TABLES COMPUTE STATISTICS;
--= ok
INSERT INTO stock (id, shelf) VALUES (5, 7);
--= ok
DESCRIBE EXTENDED stock id;
--= info_name: string | info_value: string
--> col_name | id
--> data_type | int
--> comment | "NULL"
--> min | "NULL"
--> max | "NULL"
--> num_nulls | "NULL"
--> distinct_count | "NULL"
--> avg_col_len | "NULL"
--> max_col_len | "NULL"
--> histogram | "NULL"
CREATE TABLE kinds USING parquet AS SELECT 'abc' AS s, TIMESTAMP'2024-01-02 03:04:05' AS t, 1.50 AS d;
--= ok
ANALYZE TABLE kinds COMPUTE STATISTICS FOR ALL COLUMNS;
--= ok
DESCRIBE EXTENDED kinds s;
--= info_name: string | info_value: string
--> col_name | s
--> data_type | string
--> comment | "NULL"
--> min | "NULL"
--> max | "NULL"
--> num_nulls | 0
--> distinct_count | 1
--> avg_col_len | 3
--> max_col_len | 3
--> histogram | "NULL"
DESCRIBE EXTENDED kinds t;
--= info_name: string | info_value: string
--> col_name | t
--> data_type | timestamp
--> comment | "NULL"
--> min | 2024-01-02 03:04:05.000000 +0000
--> max | 2024-01-02 03:04:05.000000 +0000
--> num_nulls | 0
--> distinct_count | 1
--> avg_col_len | 8
--> max_col_len | 8
--> histogram | "NULL"
DESCRIBE EXTENDED kinds d;
--= info_name: string | info_value: string
--> col_name | d
--> data_type | decimal(3,2)
--> comment | "NULL"
--> min | 1.50
--> max | 1.50
--> num_nulls | 0
--> distinct_count | 1
--> avg_col_len | 8
--> max_col_len | 8
--> histogram | "NULL"
ALTER DATABASE commands_alter_table SET DBPROPERTIES (owner = 'me');
--! UNSUPPORTED_FEATURE.SET_NAMESPACE_PROPERTY
ALTER DATABASE commands_alter_table_absent SET DBPROPERTIES (a = 'b');
--! SCHEMA_NOT_FOUND
