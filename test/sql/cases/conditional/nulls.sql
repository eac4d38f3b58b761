-- coalesce
SELECT coalesce(NULL, 1, 2), coalesce(NULL), coalesce(NULL, NULL, 'c');
--= coalesce(NULL, 1, 2): int | coalesce(NULL): void | coalesce(NULL, NULL, c): string
--> 1 | NULL | c
SELECT coalesce(a, b, -1) AS v FROM VALUES (1, 2), (NULL, 3), (NULL, NULL) AS t(a, b);
--= v: int
--> 1
--> 3
--> -1
SELECT coalesce(1Y, 2L) AS a, coalesce(1, 2.50) AS b, coalesce(1.5, 2D) AS c, coalesce(1, 2F) AS d;
--= a: bigint | b: decimal(12,2) | c: double | d: double
--> 1 | 1.00 | 1.5 | 1
SELECT coalesce(DATE'2024-02-29', TIMESTAMP'2020-01-01 10:00:00') AS v;
--= v: timestamp
--> 2024-02-29 00:00:00
SELECT coalesce(NULL, array(1), array(2.5)) AS a, coalesce(NULL, X'00FF') AS b;
--= a: array | b: binary
--> [1.0] | X'00FF'
SELECT coalesce('7', 1) AS v;
--= v: bigint
--> 7
SELECT coalesce('seven', 1);
--! CAST_INVALID_INPUT
SELECT coalesce(1, array(1));
--! DATATYPE_MISMATCH.DATA_DIFF_TYPES
SELECT coalesce();
--! WRONG_NUM_ARGS.WITHOUT_SUGGESTION
-- Later arguments are evaluated only when they are needed.
SELECT coalesce(a, 1 / b) AS v FROM VALUES (5, 0), (NULL, 4) AS t(a, b);
--= v: double
--> 5
--> 0.25

-- nvl, ifnull, nvl2
SELECT nvl(NULL, 'x'), ifnull(1, 2), nvl(NULL, NULL), nvl('', 'x');
--= nvl(NULL, x): string | ifnull(1, 2): int | nvl(NULL, NULL): void | nvl(, x): string
--> x | 1 | NULL | ""
SELECT x, nvl2(x, 'some', 'none') FROM VALUES (0), (NULL) AS t(x);
--= x: int | nvl2(x, some, none): string
--> 0 | some
--> NULL | none
SELECT nvl2('a', 1, 2.5) AS a, nvl2(NULL, 1, NULL) AS b;
--= a: decimal(11,1) | b: int
--> 1.0 | NULL
SELECT nvl(1);
--! WRONG_NUM_ARGS.WITHOUT_SUGGESTION

-- nullif, nullifzero, zeroifnull
SELECT nullif(1, 1), nullif(1, 2), nullif(1, NULL), nullif(NULL, 1);
--= nullif(1, 1): int | nullif(1, 2): int | nullif(1, NULL): int | nullif(NULL, 1): void
--> NULL | 1 | 1 | NULL
-- The result has the first argument's type, whatever type they are compared in.
SELECT nullif(1, 1.0) AS a, nullif(1, 1.5) AS b, nullif(double('NaN'), double('NaN')) AS c;
--= a: int | b: int | c: double
--> NULL | 1 | NULL
SELECT nullifzero(x), zeroifnull(x) FROM VALUES (0), (3), (NULL) AS t(x);
--= nullifzero(x): int | zeroifnull(x): int
--> NULL | 0
--> 3 | 3
--> NULL | 0
SELECT nullifzero(0.00) AS a, zeroifnull(CAST(NULL AS DECIMAL(5, 2))) AS b, zeroifnull(CAST(NULL AS TINYINT)) AS c;
--= a: decimal(2,2) | b: decimal(12,2) | c: int
--> NULL | 0.00 | 0

-- nanvl
SELECT x, nanvl(x, 0D) FROM VALUES (double('NaN')), (double('Infinity')), (1.5D), (NULL) AS t(x);
--= x: double | nanvl(x, 0.0): double
--> NaN | 0
--> Infinity | Infinity
--> 1.5 | 1.5
--> NULL | NULL
SELECT nanvl(float('NaN'), 2F) AS a, nanvl(1F, 2D) AS b, nanvl(1, 2) AS c, nanvl(double('NaN'), NULL) AS d;
--= a: float | b: double | c: double | d: double
--> 2 | 1 | 1 | NULL
SELECT nanvl(array(1), 1D);
--! DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE

-- Without ANSI mode, a string and a number meet as strings.
SET spark.sql.ansi.enabled=false;
--= key: string | value: string
--> spark.sql.ansi.enabled | false
SELECT coalesce('seven', 1) AS a, nvl(1, 'x') AS b, coalesce(1, 2F) AS c;
--= a: string | b: string | c: float
--> seven | 1 | 1
