CREATE TABLE source USING parquet AS SELECT 1 AS a;
--= ok
CREATE VIEW bound WITH SCHEMA BINDING AS SELECT * FROM source;
--= ok
CREATE VIEW typed (x) WITH SCHEMA EVOLUTION AS SELECT * FROM source;
--= ok
CREATE VIEW evolving WITH SCHEMA EVOLUTION AS SELECT * FROM source;
--= ok
CREATE TEMPORARY VIEW brief WITH SCHEMA BINDING AS SELECT 1 AS a;
--! UNSUPPORTED_FEATURE.TEMPORARY_VIEW_WITH_SCHEMA_BINDING_MODE
DROP TABLE source;
--= ok
CREATE TABLE source USING parquet AS SELECT '2' AS a, true AS b;
--= ok
SELECT * FROM bound;
--! CANNOT_UP_CAST_DATATYPE
SELECT * FROM typed;
--= x: string
--> 2
SELECT * FROM evolving;
--= a: string | b: boolean
--> 2 | true
DESCRIBE evolving;
--= col_name: string | data_type: string | comment: string
--> a | string | NULL
--> b | boolean | NULL
ALTER VIEW bound WITH SCHEMA COMPENSATION;
--= ok
SELECT * FROM bound;
--= a: int
--> 2
