CREATE TEMPORARY VIEW lists AS SELECT * FROM VALUES (array(1, NULL), array(1, 2)), (array(1, NULL), array(1, NULL)), (array(2), array(1, 5)), (array(), array(NULL)), (NULL, array(1)) AS t(a, b);
SELECT a = b, a <=> b, a < b, a >= b, a IN (b, array(2)) AS listed, greatest(a, b), least(a, b) FROM lists;
SELECT min(a), max(b), min(b), count(DISTINCT a) FROM lists;
SELECT named_struct('x', a) = named_struct('y', b) AS same, struct(a, 1) < struct(b, 0) AS less FROM VALUES (1, 1), (NULL, 1), (NULL, NULL) AS t(a, b);
SELECT array(1) = array(1L) AS same;
SELECT array(1.5) = array(1.55);
SELECT map(1, 2) = map(1, 2);
SELECT max(map(1, 2));
