CREATE TABLE loose USING parquet LOCATION '{dir}/codes' AS SELECT 'ab' AS c, 'ab' AS d, 'ab' AS v, array('x') AS cs;
CREATE TABLE codes (c CHAR(4), d CHAR(6), v VARCHAR(4), cs ARRAY<CHAR(2)>) USING parquet LOCATION '{dir}/codes';
SELECT length(c), length(d), length(v), cs FROM codes;
SELECT c = 'ab' AS a, c = 'ab     ' AS b, c = d AS e, c = v AS f, c IN ('ab', 'x') AS g, c > 'ab' AS h, c LIKE 'ab' AS i FROM codes;
SELECT count(*) FROM codes WHERE c = 'ab';
