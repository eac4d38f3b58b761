CREATE TEMPORARY VIEW l AS VALUES (1, 10), (2, 20), (NULL, 30) AS t(k, v);
CREATE TEMPORARY VIEW r AS VALUES (1, 5), (1, 6), (NULL, 7) AS t(k, w);
SELECT v FROM l WHERE k IN (SELECT k FROM r);
SELECT v FROM l WHERE k NOT IN (SELECT k FROM r);
SELECT v FROM l WHERE k NOT IN (SELECT k FROM r WHERE w > 99);
SELECT v FROM l WHERE (k, v) NOT IN (SELECT k, w * 2 FROM r);
-- Outside a join's condition, Spark's IN over a subquery is never NULL.
SELECT v, k IN (SELECT k FROM r), k NOT IN (SELECT k FROM r WHERE k = 1) FROM l;
SELECT v, (SELECT count(*) FROM r WHERE r.k = l.k), (SELECT sum(w) FROM r WHERE r.k = l.k) FROM l;
SELECT v FROM l WHERE NOT EXISTS (SELECT 1 FROM r WHERE r.k = l.k) OR v = 10;
SELECT k FROM l GROUP BY k HAVING EXISTS (SELECT 1 FROM r WHERE w * 2 = max(l.v));
SELECT (SELECT w FROM r);
SELECT (SELECT k, w FROM r);
SELECT 1 IN (SELECT k, w FROM r);
SELECT 1 IN (SELECT current_date());
-- A subquery sees one level out.
SELECT (SELECT (SELECT l.v) FROM range(1)) FROM l;
