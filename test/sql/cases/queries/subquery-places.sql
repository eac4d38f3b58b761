-- No argument of a higher-order function can hold a subquery, but a column that one computed is fine.
SELECT filter(array(4, 5), x -> x > (SELECT 4));
--! UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY.HIGHER_ORDER_FUNCTION
SELECT exists((SELECT array(4, 5)), x -> x > 4);
--! UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY.HIGHER_ORDER_FUNCTION
SELECT array_sort((SELECT array(5, 4)));
--! UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY.HIGHER_ORDER_FUNCTION
SELECT (SELECT 4) AS low, filter(array(4, 5), x -> x > low) AS high;
--= low: int | high: array
--> 4 | [5]
-- The outer columns of a CTE that nothing reads are in the name, except under the LEGACY policy.
SELECT (WITH idle AS (SELECT a) SELECT b) FROM VALUES (1, 2) AS t(a, b);
--= scalarsubquery(a, b): int
--> 2
SET spark.sql.legacy.ctePrecedencePolicy = LEGACY;
--= key: string | value: string
--> spark.sql.legacy.ctePrecedencePolicy | LEGACY
SELECT (WITH idle AS (SELECT a) SELECT b) FROM VALUES (1, 2) AS t(a, b);
--= scalarsubquery(b): int
--> 2
WITH one AS (SELECT 1 AS n), idle AS (SELECT 2), two AS (SELECT n + 1 AS n FROM one) SELECT (SELECT n FROM two);
--= scalarsubquery(): int
--> 2
