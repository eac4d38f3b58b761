CREATE TABLE as_text (i BIGINT, m DECIMAL(9,3), d DATE, t TIMESTAMP, s STRING, n MAP<STRING, ARRAY<STRUCT<x: INT, y: STRING>>>) STORED AS textfile;
--= ok
INSERT INTO as_text VALUES (-9223372036854775808, -1.5, DATE'1960-01-02', TIMESTAMP'1950-01-02 03:04:05.012', 'é', map('9', array(named_struct('x', 1, 'y', '')), '1', NULL)), (1, 100, NULL, TIMESTAMP'2050-01-02 03:04:05', '', NULL);
--= ok
SELECT * FROM as_text;
--= i: bigint | m: decimal(9,3) | d: date | t: timestamp | s: string | n: map
--> 1 | 100.000 | NULL | 2050-01-02 03:04:05 | "" | NULL
--> -9223372036854775808 | -1.500 | 1960-01-02 | 1950-01-02 03:04:05.012 | é | {"1":null,"9":[{"x":1,"y":""}]}
CREATE TABLE as_sequence STORED AS sequencefile AS SELECT * FROM as_text;
--= ok
CREATE TABLE as_rc USING hive OPTIONS (fileFormat 'RCFile') AS SELECT * FROM as_sequence;
--= ok
CREATE TABLE as_avro STORED AS avro AS SELECT * FROM as_rc;
--= ok
SELECT * FROM as_avro;
--= i: bigint | m: decimal(9,3) | d: date | t: timestamp | s: string | n: map
--> 1 | 100.000 | NULL | 2050-01-02 03:04:05 | "" | NULL
--> -9223372036854775808 | -1.500 | 1960-01-02 | 1950-01-02 03:04:05.012 | é | {"1":null,"9":[{"x":1,"y":""}]}
CREATE TABLE escaped (a STRING, b ARRAY<STRING>) ROW FORMAT DELIMITED FIELDS TERMINATED BY ',' ESCAPED BY '\\' COLLECTION ITEMS TERMINATED BY '|' TBLPROPERTIES ('serialization.escape.crlf' = 'true');
--= ok
INSERT INTO escaped VALUES ('a,b\\c\nd', array('x|y', '\\N', NULL));
--= ok
SELECT hex(a), b FROM escaped;
--= hex(a): string | b: array
--> 612C625C630A64 | ["x|y","\N",null]
CREATE TABLE open_csv (a INT, b STRING) ROW FORMAT SERDE 'org.apache.hadoop.hive.serde2.OpenCSVSerde';
--= ok
INSERT INTO open_csv VALUES (1, 'say "a,b"'), (NULL, '');
--= ok
SELECT * FROM open_csv;
--= a: string | b: string
--> 1 | say "a,b"
--> "" | ""
DESCRIBE open_csv;
--= col_name: string | data_type: string | comment: string
--> a | string | from deserializer
--> b | string | from deserializer
CREATE TABLE with_header (a INT) STORED AS INPUTFORMAT 'org.apache.hadoop.mapred.TextInputFormat' OUTPUTFORMAT 'org.apache.hadoop.hive.ql.io.HiveIgnoreKeyTextOutputFormat' TBLPROPERTIES ('skip.header.line.count' = '1');
--= ok
INSERT INTO with_header VALUES (1);
--= ok
SELECT * FROM with_header;
--= a: int
--> 1
CREATE TABLE null_defined (a STRING) ROW FORMAT DELIMITED NULL DEFINED AS 'x';
--= ok
INSERT INTO null_defined VALUES ('x');
--= ok
SELECT * FROM null_defined;
--= a: string
--> x
CREATE TABLE copied LIKE as_text STORED AS rcfile;
--= ok
SELECT count(*) FROM copied;
--= count(1): bigint
--> 0
CREATE TABLE refused (a INT) USING parquet STORED AS textfile;
--! INVALID_STATEMENT_OR_CLAUSE
CREATE TABLE refused (a INT) ROW FORMAT DELIMITED STORED AS parquet;
--! INVALID_REQUEST
CREATE TABLE refused (a INT) ROW FORMAT DELIMITED LINES TERMINATED BY ';';
--! INVALID_REQUEST
CREATE TABLE refused (a INT) STORED AS nothing;
--! INVALID_REQUEST
CREATE TABLE refused (a INT) STORED BY 'a.Handler';
--! INVALID_STATEMENT_OR_CLAUSE
CREATE TABLE refused (a INT) STORED AS avro STORED AS avro;
--! DUPLICATE_CLAUSES
CREATE TABLE refused (a INT) USING hive OPTIONS (fieldDelim ',');
--! INVALID_REQUEST
CREATE TABLE refused (a INTERVAL DAY) STORED AS textfile;
--! UNSUPPORTED_FEATURE.HIVE_WITH_ANSI_INTERVALS
CREATE TABLE refused (a TIMESTAMP_NTZ) STORED AS textfile;
--! INVALID_REQUEST
CREATE TABLE small_avro (a TINYINT, b ARRAY<SMALLINT>) STORED AS avro;
--= ok
DESCRIBE small_avro;
--= col_name: string | data_type: string | comment: string
--> a | int | ""
--> b | array<int> | ""
SHOW CREATE TABLE as_rc;
--! UNSUPPORTED_SHOW_CREATE_TABLE.WITH_UNSUPPORTED_SERDE_CONFIGURATION
