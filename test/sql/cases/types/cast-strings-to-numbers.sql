CREATE TEMPORARY VIEW texts AS SELECT x AS x FROM VALUES ('12'), ('+007'), (' \t-128\n'), ('128'), ('1.9'), ('-.5'), ('.'), ('1.'), ('1e2'), ('1_0'), ('0x1F'), (''), ('-'), ('1 2'), ('9223372036854775807'), ('9223372036854775808'), (' 1'), ('١٢'), ('\u007f5'), (NULL) AS t(x);
--= ok
SELECT x, TRY_CAST(x AS TINYINT) AS c1, TRY_CAST(x AS SMALLINT) AS c2, TRY_CAST(x AS INT) AS c3, TRY_CAST(x AS BIGINT) AS c4, TRY_CAST(x AS DECIMAL(5,1)) AS c5, TRY_CAST(x AS DECIMAL(30,0)) AS c6, TRY_CAST(x AS BOOLEAN) AS c7 FROM texts;
--= x: string | c1: tinyint | c2: smallint | c3: int | c4: bigint | c5: decimal(5,1) | c6: decimal(30,0) | c7: boolean
--> 12 | 12 | 12 | 12 | 12 | 12.0 | 12 | NULL
--> +007 | 7 | 7 | 7 | 7 | 7.0 | 7 | NULL
--> " \t-128\n" | -128 | -128 | -128 | -128 | -128.0 | -128 | NULL
--> 128 | NULL | 128 | 128 | 128 | 128.0 | 128 | NULL
--> 1.9 | NULL | NULL | NULL | NULL | 1.9 | 2 | NULL
--> -.5 | NULL | NULL | NULL | NULL | -0.5 | -1 | NULL
--> . | NULL | NULL | NULL | NULL | NULL | NULL | NULL
--> 1. | NULL | NULL | NULL | NULL | 1.0 | 1 | NULL
--> 1e2 | NULL | NULL | NULL | NULL | 100.0 | 100 | NULL
--> 1_0 | NULL | NULL | NULL | NULL | NULL | NULL | NULL
--> 0x1F | NULL | NULL | NULL | NULL | NULL | NULL | NULL
--> "" | NULL | NULL | NULL | NULL | NULL | NULL | NULL
--> - | NULL | NULL | NULL | NULL | NULL | NULL | NULL
--> 1 2 | NULL | NULL | NULL | NULL | NULL | NULL | NULL
--> 9223372036854775807 | NULL | NULL | NULL | 9223372036854775807 | NULL | 9223372036854775807 | NULL
--> 9223372036854775808 | NULL | NULL | NULL | NULL | NULL | 9223372036854775808 | NULL
--> " 1" | NULL | NULL | NULL | NULL | NULL | NULL | NULL
--> ١٢ | NULL | NULL | NULL | NULL | 12.0 | 12 | NULL
--> "5" | 5 | 5 | 5 | 5 | NULL | NULL | NULL
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
SELECT x, string(TRY_CAST(x AS FLOAT)) AS c1, string(TRY_CAST(x AS DOUBLE)) AS c2 FROM VALUES ('1.5'), ('1.5f'), ('2D'), (' 1e-400 '), ('1e400'), ('-0'), ('inf'), ('-Infinity'), ('+INF'), ('nan'), ('-NaN'), ('-nan'), ('0x1.8p1'), ('0x18'), ('1e'), ('+-1'), ('1.00000005960464477539062500001'), ('1,5'), ('infinit'), (NULL) AS t(x);
--= x: string | c1: string | c2: string
--> 1.5 | 1.5 | 1.5
--> 1.5f | 1.5 | 1.5
--> 2D | 2.0 | 2.0
--> " 1e-400 " | 0.0 | 0.0
--> 1e400 | Infinity | Infinity
--> -0 | -0.0 | -0.0
--> inf | Infinity | Infinity
--> -Infinity | -Infinity | -Infinity
--> +INF | Infinity | Infinity
--> nan | NaN | NaN
--> -NaN | NaN | NaN
--> -nan | NULL | NULL
--> 0x1.8p1 | 3.0 | 3.0
--> 0x18 | NULL | NULL
--> 1e | NULL | NULL
--> +-1 | NULL | NULL
--> 1.00000005960464477539062500001 | 1.0000001 | 1.0000000596046448
--> 1,5 | NULL | NULL
--> infinit | NULL | NULL
--> NULL | NULL | NULL
SELECT x, TRY_CAST(x AS DECIMAL(5,2)) AS c1, TRY_CAST(x AS DECIMAL(38,2)) AS c2, TRY_CAST(x AS DECIMAL(38,38)) AS c3 FROM VALUES ('1.005'), ('-1.005'), ('999.995'), ('0.004999999999999999999999'), ('-0.005'), ('1.2E+2'), ('5e-3'), ('1e-400'), ('0e50'), ('1e37'), ('NaN'), ('1.5d'), ('999999999999999999999999999999999999.995'), (NULL) AS t(x);
--= x: string | c1: decimal(5,2) | c2: decimal(38,2) | c3: decimal(38,38)
--> 1.005 | 1.01 | 1.01 | NULL
--> -1.005 | -1.01 | -1.01 | NULL
--> 999.995 | NULL | 1000.00 | NULL
--> 0.004999999999999999999999 | 0.00 | 0.00 | 0.00499999999999999999999900000000000000
--> -0.005 | -0.01 | -0.01 | -0.00500000000000000000000000000000000000
--> 1.2E+2 | 120.00 | 120.00 | NULL
--> 5e-3 | 0.01 | 0.01 | 0.00500000000000000000000000000000000000
--> 1e-400 | 0.00 | 0.00 | 0.00000000000000000000000000000000000000
--> 0e50 | 0.00 | 0.00 | 0.00000000000000000000000000000000000000
--> 1e37 | NULL | NULL | NULL
--> NaN | NULL | NULL | NULL
--> 1.5d | NULL | NULL | NULL
--> 999999999999999999999999999999999999.995 | NULL | NULL | NULL
--> NULL | NULL | NULL | NULL
SELECT x, TRY_CAST(x AS BOOLEAN) AS c1 FROM VALUES ('true'), ('FALSE'), (' Yes\t'), ('n'), ('T'), ('on'), ('2'), ('tr'), (NULL) AS t(x);
--= x: string | c1: boolean
--> true | true
--> FALSE | false
--> " Yes\t" | true
--> n | false
--> T | true
--> on | NULL
--> 2 | NULL
--> tr | NULL
--> NULL | NULL
SELECT CAST(x AS INT) FROM VALUES ('1'), ('1.5'), (NULL) AS t(x);
--! CAST_INVALID_INPUT
SELECT CAST(x AS TINYINT) FROM VALUES ('300'), (NULL) AS t(x);
--! CAST_INVALID_INPUT
SELECT CAST(x AS DOUBLE) FROM VALUES ('1'), (''), (NULL) AS t(x);
--! CAST_INVALID_INPUT
SELECT CAST(x AS BOOLEAN) FROM VALUES ('maybe'), (NULL) AS t(x);
--! CAST_INVALID_INPUT
SELECT CAST(x AS DECIMAL(3,1)) FROM VALUES ('100'), (NULL) AS t(x);
--! NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION
SELECT CAST(x AS DECIMAL(3,1)) FROM VALUES ('1e40'), (NULL) AS t(x);
--! NUMERIC_OUT_OF_SUPPORTED_RANGE
-- A cast fails only for the rows that reach it, and TRY_CAST hides no error of its operand.
SELECT if(x = 'none', -1, CAST(x AS INT)) AS n FROM VALUES ('none'), ('4'), (NULL) AS t(x);
--= n: int
--> -1
--> 4
--> NULL
SELECT TRY_CAST(CAST(x AS INT) AS TINYINT) FROM VALUES ('a'), (NULL) AS t(x);
--! CAST_INVALID_INPUT
SET spark.sql.ansi.enabled = false;
--= key: string | value: string
--> spark.sql.ansi.enabled | false
SELECT x, CAST(x AS TINYINT) AS c1, CAST(x AS SMALLINT) AS c2, CAST(x AS INT) AS c3, CAST(x AS BIGINT) AS c4, CAST(x AS DECIMAL(5,1)) AS c5, CAST(x AS BOOLEAN) AS c6 FROM texts;
--= x: string | c1: tinyint | c2: smallint | c3: int | c4: bigint | c5: decimal(5,1) | c6: boolean
--> 12 | 12 | 12 | 12 | 12 | 12.0 | NULL
--> +007 | 7 | 7 | 7 | 7 | 7.0 | NULL
--> " \t-128\n" | -128 | -128 | -128 | -128 | -128.0 | NULL
--> 128 | NULL | 128 | 128 | 128 | 128.0 | NULL
--> 1.9 | 1 | 1 | 1 | 1 | 1.9 | NULL
--> -.5 | 0 | 0 | 0 | 0 | -0.5 | NULL
--> . | 0 | 0 | 0 | 0 | NULL | NULL
--> 1. | 1 | 1 | 1 | 1 | 1.0 | NULL
--> 1e2 | NULL | NULL | NULL | NULL | 100.0 | NULL
--> 1_0 | NULL | NULL | NULL | NULL | NULL | NULL
--> 0x1F | NULL | NULL | NULL | NULL | NULL | NULL
--> "" | NULL | NULL | NULL | NULL | NULL | NULL
--> - | NULL | NULL | NULL | NULL | NULL | NULL
--> 1 2 | NULL | NULL | NULL | NULL | NULL | NULL
--> 9223372036854775807 | NULL | NULL | NULL | 9223372036854775807 | NULL | NULL
--> 9223372036854775808 | NULL | NULL | NULL | NULL | NULL | NULL
--> " 1" | NULL | NULL | NULL | NULL | NULL | NULL
--> ١٢ | NULL | NULL | NULL | NULL | 12.0 | NULL
--> "5" | 5 | 5 | 5 | 5 | NULL | NULL
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL
