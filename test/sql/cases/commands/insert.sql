CREATE TABLE stock (id INT, item STRING DEFAULT 'unknown', price DECIMAL(5,2)) USING parquet;
--= ok
INSERT INTO stock VALUES (1, 'nail', 0.125), (2, DEFAULT, DEFAULT);
--= ok
INSERT INTO stock (price, id) VALUES (3, 3.9);
--= ok
INSERT INTO stock BY NAME SELECT 4 AS ID, 44 AS item;
--= ok
WITH more AS (SELECT 5 AS id) INSERT INTO stock SELECT id, DEFAULT, id FROM more;
--! UNRESOLVED_COLUMN.WITH_SUGGESTION
FROM stock INSERT INTO stock SELECT id + 10, item, price WHERE id = 1;
--= ok
INSERT INTO stock (SELECT 6, 'bolt', NULL);
--= ok
INSERT INTO stock VALUES (7, 'few');
--! INSERT_COLUMN_ARITY_MISMATCH.NOT_ENOUGH_DATA_COLUMNS
INSERT INTO stock VALUES (7, 'many', 1, 1);
--! INSERT_COLUMN_ARITY_MISMATCH.TOO_MANY_DATA_COLUMNS
INSERT INTO stock VALUES ('7', 'text for a number', 1);
--! INCOMPATIBLE_DATA_FOR_TABLE.CANNOT_SAFELY_CAST
INSERT INTO stock VALUES (3000000000, 'too large', 1);
--! CAST_OVERFLOW_IN_TABLE_INSERT
INSERT INTO stock VALUES (7, 'too dear', 1000);
--! CAST_OVERFLOW_IN_TABLE_INSERT
INSERT INTO stock VALUES (7, 'nested', DEFAULT + 1);
--! DEFAULT_PLACEMENT_INVALID
INSERT INTO stock (id, id) VALUES (7, 7);
--! COLUMN_ALREADY_EXISTS
INSERT INTO stock (colour) VALUES (7);
--! UNRESOLVED_COLUMN.WITH_SUGGESTION
INSERT INTO stock BY NAME SELECT 7 AS colour;
--! INCOMPATIBLE_DATA_FOR_TABLE.EXTRA_COLUMNS
INSERT OVERWRITE stock SELECT * FROM stock;
--! UNSUPPORTED_OVERWRITE.TABLE
SELECT * FROM stock;
--= id: int | item: string | price: decimal(5,2)
--> 3 | unknown | 3.00
--> 11 | nail | 0.13
--> 1 | nail | 0.13
--> 2 | unknown | NULL
--> 6 | bolt | NULL
--> 4 | 44 | NULL
SET spark.sql.storeAssignmentPolicy=LEGACY;
--= key: string | value: string
--> spark.sql.storeAssignmentPolicy | LEGACY
INSERT OVERWRITE TABLE stock VALUES ('8', 'parsed', 'no number');
--= ok
SET spark.sql.storeAssignmentPolicy=STRICT;
--= key: string | value: string
--> spark.sql.storeAssignmentPolicy | STRICT
INSERT INTO stock (id) VALUES (9L);
--! INCOMPATIBLE_DATA_FOR_TABLE.CANNOT_SAFELY_CAST
RESET spark.sql.storeAssignmentPolicy;
--= ok
SELECT * FROM stock;
--= id: int | item: string | price: decimal(5,2)
--> 8 | parsed | NULL
TRUNCATE TABLE stock;
--= ok
SELECT count(*) FROM stock;
--= count(1): bigint
--> 0
-- Fields match by position, except under BY NAME.
CREATE TABLE points (at ARRAY<STRUCT<x: INT, y: BIGINT>>) USING parquet;
--= ok
INSERT INTO points SELECT array(named_struct('y', 1, 'x', 2));
--= ok
INSERT INTO points BY NAME SELECT array(named_struct('y', 3, 'x', 4), NULL) AS at;
--= ok
INSERT INTO points BY NAME SELECT array(named_struct('y', 3, 'z', 4)) AS at;
--! INCOMPATIBLE_DATA_FOR_TABLE.CANNOT_FIND_DATA
INSERT INTO points SELECT array(named_struct('x', 1));
--! INCOMPATIBLE_DATA_FOR_TABLE.STRUCT_MISSING_FIELDS
SELECT * FROM points;
--= at: array
--> [{"x":4,"y":3},null]
--> [{"x":1,"y":2}]
-- Only spaces may be cut off.
CREATE TABLE codes (c CHAR(3), v VARCHAR(3), inner STRUCT<c: CHAR(2), m: MAP<VARCHAR(1), ARRAY<CHAR(2)>>>) USING parquet;
--= ok
INSERT INTO codes VALUES ('a', 'åäö   ', named_struct('c', 'x', 'm', map('k', array('y', NULL)))), (NULL, 'b ', NULL);
--= ok
INSERT INTO codes (c) VALUES ('abcd');
--! EXCEED_LIMIT_LENGTH
INSERT INTO codes (v) VALUES (1234);
--! EXCEED_LIMIT_LENGTH
INSERT INTO codes (inner) SELECT named_struct('c', 'x', 'm', map('k', array('long')));
--! EXCEED_LIMIT_LENGTH
SELECT * FROM codes;
--= c: char | v: varchar | inner: struct
--> "a  " | åäö | {"c":"x ","m":{"k":["y ",null]}}
--> NULL | "b " | NULL
