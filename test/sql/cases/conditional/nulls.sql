-- coalesce
SELECT coalesce(NULL, 1, 2), coalesce(NULL), coalesce(NULL, NULL, 'c');
SELECT coalesce(a, b, -1) AS v FROM VALUES (1, 2), (NULL, 3), (NULL, NULL) AS t(a, b);
SELECT coalesce(1Y, 2L) AS a, coalesce(1, 2.50) AS b, coalesce(1.5, 2D) AS c, coalesce(1, 2F) AS d;
SELECT coalesce(DATE'2024-02-29', TIMESTAMP'2020-01-01 10:00:00') AS v;
SELECT coalesce(NULL, array(1), array(2.5)) AS a, coalesce(NULL, X'00FF') AS b;
SELECT coalesce('7', 1) AS v;
SELECT coalesce('seven', 1);
SELECT coalesce(1, array(1));
SELECT coalesce();
-- Later arguments are evaluated only when they are needed.
SELECT coalesce(a, 1 / b) AS v FROM VALUES (5, 0), (NULL, 4) AS t(a, b);

-- nvl, ifnull, nvl2
SELECT nvl(NULL, 'x'), ifnull(1, 2), nvl(NULL, NULL), nvl('', 'x');
SELECT x, nvl2(x, 'some', 'none') FROM VALUES (0), (NULL) AS t(x);
SELECT nvl2('a', 1, 2.5) AS a, nvl2(NULL, 1, NULL) AS b;
SELECT nvl(1);

-- nullif, nullifzero, zeroifnull
SELECT nullif(1, 1), nullif(1, 2), nullif(1, NULL), nullif(NULL, 1);
-- The result has the first argument's type, whatever type they are compared in.
SELECT nullif(1, 1.0) AS a, nullif(1, 1.5) AS b, nullif(double('NaN'), double('NaN')) AS c;
SELECT nullifzero(x), zeroifnull(x) FROM VALUES (0), (3), (NULL) AS t(x);
SELECT nullifzero(0.00) AS a, zeroifnull(CAST(NULL AS DECIMAL(5, 2))) AS b, zeroifnull(CAST(NULL AS TINYINT)) AS c;

-- nanvl
SELECT x, nanvl(x, 0D) FROM VALUES (double('NaN')), (double('Infinity')), (1.5D), (NULL) AS t(x);
SELECT nanvl(float('NaN'), 2F) AS a, nanvl(1F, 2D) AS b, nanvl(1, 2) AS c, nanvl(double('NaN'), NULL) AS d;
SELECT nanvl(array(1), 1D);

-- Without ANSI mode, a string and a number meet as strings.
SET spark.sql.ansi.enabled=false;
SELECT coalesce('seven', 1) AS a, nvl(1, 'x') AS b, coalesce(1, 2F) AS c;
