CREATE TEMPORARY VIEW pairs AS SELECT * FROM VALUES (1, 1), (1, 2), (0, 2), (NULL, 2), (NULL, NULL) AS t(a, b);
SELECT a = b, a == b, a != b, a <=> b, equal_null(a, b), a < b, a <= b, a > b, a >= b, a IS NULL, a IS NOT NULL, a BETWEEN 1 AND b FROM pairs;
SELECT y = 300, y < 300, y > 1.5, y = 2.0, y = 2L, y = '2', y < 2.5D FROM VALUES (2Y), (-128Y) AS t(y);
SELECT p AND q, p OR q, NOT p FROM VALUES (true), (false), (NULL) AS l(p), VALUES (true), (false), (NULL) AS r(q);
-- A later operand is not computed once an earlier one has decided.
SELECT a <> 0 AND b / a > 1, a = 0 OR b / a > 1, b > 0 AND a <> 0 AND b / a > 1 AND b % a = 0 FROM pairs;
SELECT if(a = 0, NULL, b div a IN (1, 3, 5, 7, 9, 11, 13, NULL)) AS listed FROM pairs;
SELECT a IN (1, 3), a IN (1, NULL), a NOT IN (3, b), a IN (1.0, '0'), a IN (1, 2, 3, 4, 5, 6, 7, NULL), (a, b) IN ((1, 1), (0, 2)) AS paired FROM pairs;
SELECT greatest(a, b), least(a, b, 1.5), greatest(NULL, NULL) FROM pairs;
SELECT greatest(1, '2');
SELECT 1 = true;
SELECT 1 IN (true);
SELECT 1 AND true;
SELECT d = '2024-01-01', d < TIMESTAMP '2024-01-01 00:00:01' FROM VALUES (DATE '2024-01-01') AS t(d);
SET spark.sql.ansi.enabled = false;
SELECT a = true, a <=> false, (a = 1) = 1, (a = 1) <=> 0, a = '1.5', a IN ('1.0'), 1.5 = '1.5' FROM pairs;
