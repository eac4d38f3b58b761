SELECT 1 AS n UNION SELECT 1.0 UNION ALL SELECT 2L;
--= n: decimal(21,1)
--> 1.0
--> 2.0
SELECT * FROM VALUES (1), (1), (NULL), (2) INTERSECT ALL SELECT * FROM VALUES (1), (1), (1), (NULL);
--= col1: int
--> 1
--> 1
--> NULL
SELECT * FROM VALUES (1), (1), (2) EXCEPT ALL SELECT 1;
--= col1: int
--> 1
--> 2
SELECT 1 UNION SELECT 1, 2;
--! NUM_COLUMNS_MISMATCH
SELECT 1 UNION SELECT array(1);
--! INCOMPATIBLE_COLUMN_TYPE
SELECT map(1, 2) UNION SELECT map(1, 2);
--! UNSUPPORTED_FEATURE.SET_OPERATION_ON_MAP_TYPE
WITH a(n) AS (SELECT 1), b AS (SELECT n + 1 AS n FROM a) SELECT * FROM a, b, b AS c;
--= n: int | n: int | n: int
--> 1 | 2 | 2
WITH a AS (SELECT 1 AS n) SELECT n, (WITH a AS (SELECT 2) SELECT * FROM a) FROM a;
--= n: int | scalarsubquery(): int
--> 1 | 2
WITH RECURSIVE f(n, product) AS (SELECT 1, 1 UNION ALL SELECT n + 1, product * (n + 1) FROM f WHERE n < 5) SELECT * FROM f;
--= n: int | product: int
--> 1 | 1
--> 2 | 2
--> 3 | 6
--> 4 | 24
--> 5 | 120
WITH RECURSIVE f(n) MAX RECURSION LEVEL 3 AS (SELECT 1 UNION ALL SELECT n + 1 FROM f WHERE n < 3) SELECT * FROM f;
--= n: int
--> 1
--> 2
--> 3
WITH RECURSIVE f(n) MAX RECURSION LEVEL 3 AS (SELECT 1 UNION ALL SELECT n + 1 FROM f WHERE n < 4) SELECT * FROM f;
--! RECURSION_LEVEL_LIMIT_EXCEEDED
WITH RECURSIVE f(n) AS (SELECT 1 UNION SELECT n + 1 FROM f) SELECT * FROM f;
--! UNION_NOT_SUPPORTED_IN_RECURSIVE_CTE
CREATE TEMPORARY VIEW m AS VALUES ('a', 1, 5), ('a', 2, 6), ('b', 1, NULL) AS t(shop, month, sold);
--= ok
SELECT * FROM m PIVOT (sum(sold) FOR month IN (1 AS jan, 2, 3));
--= shop: string | jan: bigint | 2: bigint | 3: bigint
--> b | NULL | NULL | NULL
--> a | 5 | 6 | NULL
SELECT * FROM m PIVOT (count(sold) AS n, max(sold) FOR shop IN ('a', 'c'));
--= month: int | a_n: bigint | a_max(sold): int | c_n: bigint | c_max(sold): int
--> 1 | 1 | 5 | NULL | NULL
--> 2 | 1 | 6 | NULL | NULL
SELECT * FROM m UNPIVOT (amount FOR what IN (month, sold AS units));
--= shop: string | what: string | amount: int
--> a | month | 1
--> a | units | 5
--> a | month | 2
--> a | units | 6
--> b | month | 1
SELECT * FROM m UNPIVOT INCLUDE NULLS (amount FOR what IN (sold));
--= shop: string | month: int | what: string | amount: int
--> a | 1 | sold | 5
--> a | 2 | sold | 6
--> b | 1 | sold | NULL
SELECT shop, month, sum(sold) OVER w, sum(month) OVER (ORDER BY month RANGE BETWEEN 1 PRECEDING AND CURRENT ROW) FROM m WINDOW w AS (PARTITION BY shop ORDER BY month);
--= shop: string | month: int | sum(sold) OVER (PARTITION BY shop ORDER BY month ASC NULLS FIRST RANGE BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW): bigint | sum(month) OVER (ORDER BY month ASC NULLS FIRST RANGE BETWEEN 1 PRECEDING AND CURRENT ROW): bigint
--> a | 1 | 5 | 2
--> a | 2 | 11 | 4
--> b | 1 | NULL | 2
SELECT shop, sum(sum(month)) OVER (), rank() OVER (ORDER BY count(*) DESC) FROM m GROUP BY shop;
--= shop: string | sum(sum(month)) OVER (ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING): bigint | RANK() OVER (ORDER BY count(1) DESC NULLS LAST ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW): int
--> a | 4 | 1
--> b | 4 | 2
SELECT sum(sold) OVER (ORDER BY shop RANGE 1 PRECEDING) FROM m;
--! DATATYPE_MISMATCH.SPECIFIED_WINDOW_FRAME_UNACCEPTED_TYPE
SET spark.sql.legacy.ctePrecedencePolicy = LEGACY;
--= key: string | value: string
--> spark.sql.legacy.ctePrecedencePolicy | LEGACY
WITH a AS (SELECT 1 AS n) SELECT (WITH a AS (SELECT 2) SELECT * FROM a), * FROM (WITH a AS (SELECT 3) SELECT * FROM a);
--= scalarsubquery(): int | 3: int
--> 1 | 3
SET spark.sql.legacy.ctePrecedencePolicy = EXCEPTION;
--= key: string | value: string
--> spark.sql.legacy.ctePrecedencePolicy | EXCEPTION
WITH a AS (SELECT 1 AS n) SELECT (WITH a AS (SELECT 2) SELECT * FROM a);
--! AMBIGUOUS_ALIAS_IN_NESTED_CTE
SELECT shop FROM (SELECT shop, shop FROM m UNION SELECT 'x', 'y');
--= shop: string
--> a
--> b
--> x
SELECT d, count(*) OVER (ORDER BY d RANGE INTERVAL 1 DAY PRECEDING) FROM VALUES (DATE '2024-01-01'), (DATE '2024-01-02'), (DATE '2024-01-04') t(d);
--= d: date | count(1) OVER (ORDER BY d ASC NULLS FIRST RANGE BETWEEN INTERVAL '1' DAY PRECEDING AND CURRENT ROW): bigint
--> 2024-01-01 | 1
--> 2024-01-02 | 2
--> 2024-01-04 | 1
SELECT negative(month), -month, transform(array(1), 7) FROM m;
--= negative(month): int | (- month): int | transform(array(1), lambdafunction(7, namedlambdavariable())): array
--> -1 | -1 | [7]
--> -2 | -2 | [7]
--> -1 | -1 | [7]
