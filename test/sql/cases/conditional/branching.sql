-- if
SELECT if(true, 1, 2), if(false, 1, 2), if(NULL, 1, 2);
SELECT if(true, 1, 2.5) AS a, if(false, 1Y, 2L) AS b, if(true, NULL, 'x') AS c, if(true, NULL, NULL) AS d;
SELECT if(1, 'a', 'b');
SELECT if(true, 1, array(1));
SELECT if(true, 1);

-- CASE with conditions
SELECT x, CASE WHEN x < 0 THEN 'below' WHEN x < 9 THEN 'small' ELSE 'other' END FROM VALUES (-1), (1), (9), (NULL) AS t(x);
SELECT CASE WHEN false THEN 1 END;
SELECT CASE WHEN false THEN 1 WHEN true THEN 2.25 ELSE 3L END AS v;
SELECT CASE WHEN true THEN named_struct('a', 1) ELSE named_struct('a', 2.5) END AS v;
SELECT CASE WHEN 1 THEN 2 END;
SELECT CASE WHEN true THEN 1 ELSE DATE'2020-01-01' END;

-- CASE on a value, where NULL matches nothing
SELECT x, CASE x WHEN 1 THEN 'one' WHEN NULL THEN 'null' ELSE 'other' END FROM VALUES (1), (2), (NULL) AS t(x) ORDER BY x;

-- A branch that is not taken raises nothing.
SELECT if(x = 0, NULL, 6 / x) AS a, CASE WHEN x <> 0 THEN 7 % x END AS b FROM VALUES (0), (4) AS t(x);
SELECT CASE WHEN s = 'n/a' THEN -1 ELSE CAST(s AS INT) END AS v FROM VALUES ('n/a'), ('12') AS t(s);
SELECT if(x = 0, 6 / x, 0) FROM VALUES (0), (4) AS t(x);

-- A string and a number meet as numbers in ANSI mode, and as strings without it.
SELECT if(true, '1', 2) AS a, CASE WHEN false THEN '1' ELSE 2.5 END AS b;
SET spark.sql.ansi.enabled=false;
SELECT if(true, '1', 2) AS a, CASE WHEN false THEN '1' ELSE 2.5 END AS b;
