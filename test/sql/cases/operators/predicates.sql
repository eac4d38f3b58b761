CREATE TEMPORARY VIEW pairs AS SELECT * FROM VALUES (1, 1), (1, 2), (0, 2), (NULL, 2), (NULL, NULL) AS t(a, b);
--= ok
SELECT a = b, a == b, a != b, a <=> b, equal_null(a, b), a < b, a <= b, a > b, a >= b, a IS NULL, a IS NOT NULL, a BETWEEN 1 AND b FROM pairs;
--= (a = b): boolean | (a = b): boolean | (NOT (a = b)): boolean | (a <=> b): boolean | equal_null(a, b): boolean | (a < b): boolean | (a <= b): boolean | (a > b): boolean | (a >= b): boolean | (a IS NULL): boolean | (a IS NOT NULL): boolean | between(a, 1, b): boolean
--> true | true | false | true | true | false | true | false | true | false | true | true
--> false | false | true | false | false | true | true | false | false | false | true | true
--> false | false | true | false | false | true | true | false | false | false | true | false
--> NULL | NULL | NULL | false | false | NULL | NULL | NULL | NULL | true | false | NULL
--> NULL | NULL | NULL | true | true | NULL | NULL | NULL | NULL | true | false | NULL
SELECT y = 300, y < 300, y > 1.5, y = 2.0, y = 2L, y = '2', y < 2.5D FROM VALUES (2Y), (-128Y) AS t(y);
--= (y = 300): boolean | (y < 300): boolean | (y > 1): boolean | (y = 2.0): boolean | (y = 2): boolean | (y = 2): boolean | (y < 2.5): boolean
--> false | true | true | true | true | true | true
--> false | true | false | false | false | false | true
SELECT p AND q, p OR q, NOT p FROM VALUES (true), (false), (NULL) AS l(p), VALUES (true), (false), (NULL) AS r(q);
--= (p AND q): boolean | (p OR q): boolean | (NOT p): boolean
--> true | true | false
--> false | true | false
--> NULL | true | false
--> false | true | true
--> false | false | true
--> false | NULL | true
--> NULL | true | NULL
--> false | NULL | NULL
--> NULL | NULL | NULL
-- A later operand is not computed once an earlier one has decided.
SELECT a <> 0 AND b / a > 1, a = 0 OR b / a > 1, b > 0 AND a <> 0 AND b / a > 1 AND b % a = 0 FROM pairs;
--= ((NOT (a = 0)) AND ((b / a) > 1)): boolean | ((a = 0) OR ((b / a) > 1)): boolean | (((b > 0) AND (NOT (a = 0))) AND (((b / a) > 1) AND ((b % a) = 0))): boolean
--> false | false | false
--> true | true | true
--> false | true | false
--> NULL | NULL | NULL
--> NULL | NULL | NULL
SELECT if(a = 0, NULL, b div a IN (1, 3, 5, 7, 9, 11, 13, NULL)) AS listed FROM pairs;
--= listed: boolean
--> true
--> NULL
--> NULL
--> NULL
--> NULL
SELECT a IN (1, 3), a IN (1, NULL), a NOT IN (3, b), a IN (1.0, '0'), a IN (1, 2, 3, 4, 5, 6, 7, NULL), (a, b) IN ((1, 1), (0, 2)) AS paired FROM pairs;
--= (a IN (1, 3)): boolean | (a IN (1, NULL)): boolean | (NOT (a IN (3, b))): boolean | (a IN (1.0, 0)): boolean | (a IN (1, 2, 3, 4, 5, 6, 7, NULL)): boolean | paired: boolean
--> true | true | false | true | true | true
--> true | true | true | true | true | false
--> false | NULL | true | true | NULL | true
--> NULL | NULL | NULL | NULL | NULL | false
--> NULL | NULL | NULL | NULL | NULL | false
SELECT greatest(a, b), least(a, b, 1.5), greatest(NULL, NULL) FROM pairs;
--= greatest(a, b): int | least(a, b, 1.5): decimal(11,1) | greatest(NULL, NULL): void
--> 1 | 1.0 | NULL
--> 2 | 1.0 | NULL
--> 2 | 0.0 | NULL
--> 2 | 1.5 | NULL
--> NULL | 1.5 | NULL
SELECT greatest(1, '2');
--! DATATYPE_MISMATCH.DATA_DIFF_TYPES
SELECT 1 = true;
--! DATATYPE_MISMATCH.BINARY_OP_DIFF_TYPES
SELECT 1 IN (true);
--! DATATYPE_MISMATCH.DATA_DIFF_TYPES
SELECT 1 AND true;
--! DATATYPE_MISMATCH.BINARY_OP_DIFF_TYPES
SELECT d = '2024-01-01', d < TIMESTAMP '2024-01-01 00:00:01' FROM VALUES (DATE '2024-01-01') AS t(d);
--= (d = 2024-01-01): boolean | (d < TIMESTAMP '2024-01-01 00:00:01'): boolean
--> true | true
SET spark.sql.ansi.enabled = false;
--= key: string | value: string
--> spark.sql.ansi.enabled | false
SELECT a = true, a <=> false, (a = 1) = 1, (a = 1) <=> 0, a = '1.5', a IN ('1.0'), 1.5 = '1.5' FROM pairs;
--= (a = true): boolean | (a <=> false): boolean | (a = 1): boolean | (((a = 1) IS NOT NULL) AND (NOT (a = 1))): boolean | (a = 1.5): boolean | (a IN (1.0)): boolean | (1.5 = 1.5): boolean
--> true | false | true | false | true | false | true
--> true | false | true | false | true | false | true
--> false | true | false | true | false | false | true
--> NULL | false | NULL | false | NULL | NULL | true
--> NULL | false | NULL | false | NULL | NULL | true
