CREATE TABLE drinks (with lemon) USING parquet;
--! UNSUPPORTED_DATATYPE
CREATE TABLE drinks (with STRING, ice INT) USING parquet;
--= ok
SELECT * FROM drinks;
--= with: string | ice: int
CREATE TABLE prices (with DECIMAL(4, 2) COMMENT 'tax') USING parquet;
--= ok
SELECT * FROM prices;
--= with: decimal(4,2)
CREATE TABLE copied USING parquet (WITH t AS (SELECT 1 AS n) SELECT n FROM t);
--= ok
SELECT * FROM copied;
--= n: int
--> 1
