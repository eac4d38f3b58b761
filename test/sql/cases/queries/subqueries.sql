CREATE TEMPORARY VIEW l AS VALUES (1, 10), (2, 20), (NULL, 30) AS t(k, v);
--= ok
CREATE TEMPORARY VIEW r AS VALUES (1, 5), (1, 6), (NULL, 7) AS t(k, w);
--= ok
SELECT v FROM l WHERE k IN (SELECT k FROM r);
--= v: int
--> 10
SELECT v FROM l WHERE k NOT IN (SELECT k FROM r);
--= v: int
SELECT v FROM l WHERE k NOT IN (SELECT k FROM r WHERE w > 99);
--= v: int
--> 10
--> 20
--> 30
SELECT v FROM l WHERE (k, v) NOT IN (SELECT k, w * 2 FROM r);
--= v: int
--> 20
--> 30
-- Outside a join's condition, Spark's IN over a subquery is never NULL.
SELECT v, k IN (SELECT k FROM r), k NOT IN (SELECT k FROM r WHERE k = 1) FROM l;
--= v: int | (k IN (listquery())): boolean | (NOT (k IN (listquery()))): boolean
--> 10 | true | false
--> 20 | false | true
--> 30 | false | false
SELECT v, (SELECT count(*) FROM r WHERE r.k = l.k), (SELECT sum(w) FROM r WHERE r.k = l.k) FROM l;
--= v: int | scalarsubquery(k): bigint | scalarsubquery(k): bigint
--> 10 | 2 | 11
--> 20 | 0 | NULL
--> 30 | 0 | NULL
SELECT v FROM l WHERE NOT EXISTS (SELECT 1 FROM r WHERE r.k = l.k) OR v = 10;
--= v: int
--> 10
--> 20
--> 30
SELECT k FROM l GROUP BY k HAVING EXISTS (SELECT 1 FROM r WHERE w * 2 = max(l.v));
--= k: int
--> 1
SELECT (SELECT w FROM r);
--! SCALAR_SUBQUERY_TOO_MANY_ROWS
SELECT (SELECT k, w FROM r);
--! INVALID_SUBQUERY_EXPRESSION.SCALAR_SUBQUERY_RETURN_MORE_THAN_ONE_OUTPUT_COLUMN
SELECT 1 IN (SELECT k, w FROM r);
--! DATATYPE_MISMATCH.IN_SUBQUERY_LENGTH_MISMATCH
SELECT 1 IN (SELECT current_date());
--! DATATYPE_MISMATCH.IN_SUBQUERY_DATA_TYPE_MISMATCH
-- A subquery sees one level out.
SELECT (SELECT (SELECT l.v) FROM range(1)) FROM l;
--! UNRESOLVED_COLUMN.WITHOUT_SUGGESTION
