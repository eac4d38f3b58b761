-- if
SELECT if(true, 1, 2), if(false, 1, 2), if(NULL, 1, 2);
--= (IF(true, 1, 2)): int | (IF(false, 1, 2)): int | (IF(NULL, 1, 2)): int
--> 1 | 2 | 2
SELECT if(true, 1, 2.5) AS a, if(false, 1Y, 2L) AS b, if(true, NULL, 'x') AS c, if(true, NULL, NULL) AS d;
--= a: decimal(11,1) | b: bigint | c: string | d: void
--> 1.0 | 2 | NULL | NULL
SELECT if(1, 'a', 'b');
--! DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
SELECT if(true, 1, array(1));
--! DATATYPE_MISMATCH.DATA_DIFF_TYPES
SELECT if(true, 1);
--! WRONG_NUM_ARGS.WITHOUT_SUGGESTION

-- CASE with conditions
SELECT x, CASE WHEN x < 0 THEN 'below' WHEN x < 9 THEN 'small' ELSE 'other' END FROM VALUES (-1), (1), (9), (NULL) AS t(x);
--= x: int | CASE WHEN (x < 0) THEN below WHEN (x < 9) THEN small ELSE other END: string
--> -1 | below
--> 1 | small
--> 9 | other
--> NULL | other
SELECT CASE WHEN false THEN 1 END;
--= CASE WHEN false THEN 1 END: int
--> NULL
SELECT CASE WHEN false THEN 1 WHEN true THEN 2.25 ELSE 3L END AS v;
--= v: decimal(22,2)
--> 2.25
SELECT CASE WHEN true THEN named_struct('a', 1) ELSE named_struct('a', 2.5) END AS v;
--= v: struct
--> {"a":1.0}
SELECT CASE WHEN 1 THEN 2 END;
--! DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
SELECT CASE WHEN true THEN 1 ELSE DATE'2020-01-01' END;
--! DATATYPE_MISMATCH.DATA_DIFF_TYPES

-- CASE on a value, where NULL matches nothing
SELECT x, CASE x WHEN 1 THEN 'one' WHEN NULL THEN 'null' ELSE 'other' END FROM VALUES (1), (2), (NULL) AS t(x) ORDER BY x;
--= x: int | CASE WHEN (x = 1) THEN one WHEN (x = NULL) THEN null ELSE other END: string
--> NULL | other
--> 1 | one
--> 2 | other

-- A branch that is not taken raises nothing.
SELECT if(x = 0, NULL, 6 / x) AS a, CASE WHEN x <> 0 THEN 7 % x END AS b FROM VALUES (0), (4) AS t(x);
--= a: double | b: int
--> NULL | NULL
--> 1.5 | 3
SELECT CASE WHEN s = 'n/a' THEN -1 ELSE CAST(s AS INT) END AS v FROM VALUES ('n/a'), ('12') AS t(s);
--= v: int
--> -1
--> 12
SELECT if(x = 0, 6 / x, 0) FROM VALUES (0), (4) AS t(x);
--! DIVIDE_BY_ZERO

-- A string and a number meet as numbers in ANSI mode, and as strings without it.
SELECT if(true, '1', 2) AS a, CASE WHEN false THEN '1' ELSE 2.5 END AS b;
--= a: bigint | b: double
--> 1 | 2.5
SET spark.sql.ansi.enabled=false;
--= key: string | value: string
--> spark.sql.ansi.enabled | false
SELECT if(true, '1', 2) AS a, CASE WHEN false THEN '1' ELSE 2.5 END AS b;
--= a: string | b: string
--> 1 | 2.5
