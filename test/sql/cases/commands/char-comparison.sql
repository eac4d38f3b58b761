CREATE TABLE loose USING parquet LOCATION '{dir}/codes' AS SELECT 'ab' AS c, 'ab' AS d, 'ab' AS v, array('x') AS cs;
--= ok
CREATE TABLE codes (c CHAR(4), d CHAR(6), v VARCHAR(4), cs ARRAY<CHAR(2)>) USING parquet LOCATION '{dir}/codes';
--= ok
SELECT length(c), length(d), length(v), cs FROM codes;
--= length(c): int | length(d): int | length(v): int | cs: array
--> 4 | 6 | 2 | ["x "]
SELECT c = 'ab' AS a, c = 'ab     ' AS b, c = d AS e, c = v AS f, c IN ('ab', 'x') AS g, c > 'ab' AS h, c LIKE 'ab' AS i FROM codes;
--= a: boolean | b: boolean | e: boolean | f: boolean | g: boolean | h: boolean | i: boolean
--> true | true | true | false | true | false | false
SELECT count(*) FROM codes WHERE c = 'ab';
--= count(1): bigint
--> 1
