CREATE TEMPORARY VIEW doubles AS SELECT double(x) AS x FROM VALUES ('2.5'), ('-2.99'), ('127.9'), ('128'), ('-128.9'), ('2147483647.5'), ('-2147483649'), ('9223372036854775807'), ('1e19'), ('1e300'), ('NaN'), ('-Inf'), ('-0.0'), (NULL) AS t(x);
--= ok
CREATE TEMPORARY VIEW decimals AS SELECT x AS x FROM VALUES (2.500), (-2.999), (127.999), (-129.0), (99999999999999999999999.5), (NULL) AS t(x);
--= ok
CREATE TEMPORARY VIEW longs AS SELECT x AS x FROM VALUES (0L), (-129L), (70000L), (9007199254740993L), (-9223372036854775808L), (NULL) AS t(x);
--= ok
SELECT string(x) AS shown, TRY_CAST(x AS TINYINT) AS c1, TRY_CAST(x AS SMALLINT) AS c2, TRY_CAST(x AS INT) AS c3, TRY_CAST(x AS BIGINT) AS c4, TRY_CAST(x AS BOOLEAN) AS c5, string(float(x)) AS narrow FROM doubles;
--= shown: string | c1: tinyint | c2: smallint | c3: int | c4: bigint | c5: boolean | narrow: string
--> 2.5 | 2 | 2 | 2 | 2 | true | 2.5
--> -2.99 | -2 | -2 | -2 | -2 | true | -2.99
--> 127.9 | 127 | 127 | 127 | 127 | true | 127.9
--> 128.0 | NULL | 128 | 128 | 128 | true | 128.0
--> -128.9 | -128 | -128 | -128 | -128 | true | -128.9
--> 2.1474836475E9 | NULL | NULL | 2147483647 | 2147483647 | true | 2.14748365E9
--> -2.147483649E9 | NULL | NULL | NULL | -2147483649 | true | -2.14748365E9
--> 9.223372036854776E18 | NULL | NULL | NULL | 9223372036854775807 | true | 9.223372E18
--> 1.0E19 | NULL | NULL | NULL | NULL | true | 1.0E19
--> 1.0E300 | NULL | NULL | NULL | NULL | true | Infinity
--> NaN | NULL | NULL | NULL | NULL | true | NaN
--> -Infinity | NULL | NULL | NULL | NULL | true | -Infinity
--> -0.0 | 0 | 0 | 0 | 0 | false | -0.0
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL
SELECT x, TRY_CAST(x AS TINYINT) AS c1, TRY_CAST(x AS SMALLINT) AS c2, TRY_CAST(x AS INT) AS c3, TRY_CAST(x AS BIGINT) AS c4, TRY_CAST(x AS DECIMAL(3,0)) AS c5, TRY_CAST(x AS DECIMAL(38,20)) AS c6, TRY_CAST(x AS BOOLEAN) AS c7 FROM decimals;
--= x: decimal(26,3) | c1: tinyint | c2: smallint | c3: int | c4: bigint | c5: decimal(3,0) | c6: decimal(38,20) | c7: boolean
--> 2.500 | 2 | 2 | 2 | 2 | 3 | 2.50000000000000000000 | true
--> -2.999 | -2 | -2 | -2 | -2 | -3 | -2.99900000000000000000 | true
--> 127.999 | 127 | 127 | 127 | 127 | 128 | 127.99900000000000000000 | true
--> -129.000 | NULL | -129 | -129 | -129 | -129 | -129.00000000000000000000 | true
--> 99999999999999999999999.500 | NULL | NULL | NULL | NULL | NULL | NULL | true
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
SELECT x, TRY_CAST(x AS TINYINT) AS c1, TRY_CAST(x AS SMALLINT) AS c2, TRY_CAST(x AS INT) AS c3, TRY_CAST(x AS BIGINT) AS c4, TRY_CAST(x AS DECIMAL(5,1)) AS c5, string(double(x)) AS d, string(float(x)) AS f FROM longs;
--= x: bigint | c1: tinyint | c2: smallint | c3: int | c4: bigint | c5: decimal(5,1) | d: string | f: string
--> 0 | 0 | 0 | 0 | 0 | 0.0 | 0.0 | 0.0
--> -129 | NULL | -129 | -129 | -129 | -129.0 | -129.0 | -129.0
--> 70000 | NULL | NULL | 70000 | 70000 | NULL | 70000.0 | 70000.0
--> 9007199254740993 | NULL | NULL | NULL | 9007199254740993 | NULL | 9.007199254740992E15 | 9.0071993E15
--> -9223372036854775808 | NULL | NULL | NULL | -9223372036854775808 | NULL | -9.223372036854776E18 | -9.223372E18
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
-- A double is rounded by the digits that it prints as.
SELECT TRY_CAST(x AS DECIMAL(10,2)) AS c1, TRY_CAST(x AS DECIMAL(38,18)) AS c2, TRY_CAST(x AS DECIMAL(38,0)) AS c3, TRY_CAST(float(x) AS DECIMAL(30,12)) AS from_float FROM VALUES (1.005D), (-2.675D), (0.1D), (0.285D), (1e-7D), (123456789.123456789D), (2e23D), (1e18D), (NULL) AS t(x);
--= c1: decimal(10,2) | c2: decimal(38,18) | c3: decimal(38,0) | from_float: decimal(30,12)
--> 1.01 | 1.005000000000000000 | 1 | 1.004999995232
--> -2.68 | -2.675000000000000000 | -3 | -2.674999952316
--> 0.10 | 0.100000000000000000 | 0 | 0.100000001490
--> 0.29 | 0.285000000000000000 | 0 | 0.284999996424
--> 0.00 | 0.000000100000000000 | 0 | 0.000000100000
--> NULL | 123456789.123456790000000000 | 123456789 | 123456792.000000000000
--> NULL | NULL | 199999999999999980000000 | NULL
--> NULL | 1000000000000000000.000000000000000000 | 1000000000000000000 | 999999984306749440.000000000000
--> NULL | NULL | NULL | NULL
SELECT string(double(x)) AS d, string(float(x)) AS f FROM VALUES (0.1), (-1234567890123456789.0123456789), (9007199254740993.0000000001), (16777217.0000000001) AS t(x);
--= d: string | f: string
--> 0.1 | 0.1
--> -1.23456789012345677E18 | -1.23456794E18
--> 9.007199254740994E15 | 9.0071993E15
--> 1.6777217E7 | 1.6777218E7
SELECT CAST(x AS INT) AS c1, CAST(x AS DOUBLE) AS c2, CAST(x AS DECIMAL(2,1)) AS c3 FROM VALUES (true), (false), (NULL) AS t(x);
--= c1: int | c2: double | c3: decimal(2,1)
--> 1 | 1 | 1.0
--> 0 | 0 | 0.0
--> NULL | NULL | NULL
SELECT CAST(x AS INT) FROM doubles;
--! CAST_OVERFLOW
SELECT CAST(x AS SMALLINT) FROM longs;
--! CAST_OVERFLOW
SELECT CAST(x AS BIGINT) FROM decimals;
--! CAST_OVERFLOW
SELECT CAST(x AS DECIMAL(4,2)) FROM decimals;
--! NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION
SELECT CAST(x AS DECIMAL(4,2)) FROM doubles;
--! NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION
SELECT CAST(x AS BINARY) FROM longs;
--! DATATYPE_MISMATCH.CAST_WITH_CONF_SUGGESTION
SET spark.sql.ansi.enabled = false;
--= key: string | value: string
--> spark.sql.ansi.enabled | false
SELECT string(x) AS shown, CAST(x AS TINYINT) AS c1, CAST(x AS SMALLINT) AS c2, CAST(x AS INT) AS c3, CAST(x AS BIGINT) AS c4, CAST(x AS DECIMAL(4,1)) AS c5 FROM doubles;
--= shown: string | c1: tinyint | c2: smallint | c3: int | c4: bigint | c5: decimal(4,1)
--> 2.5 | 2 | 2 | 2 | 2 | 2.5
--> -2.99 | -2 | -2 | -2 | -2 | -3.0
--> 127.9 | 127 | 127 | 127 | 127 | 127.9
--> 128.0 | -128 | 128 | 128 | 128 | 128.0
--> -128.9 | -128 | -128 | -128 | -128 | -128.9
--> 2.1474836475E9 | -1 | -1 | 2147483647 | 2147483647 | NULL
--> -2.147483649E9 | 0 | 0 | -2147483648 | -2147483649 | NULL
--> 9.223372036854776E18 | -1 | -1 | 2147483647 | 9223372036854775807 | NULL
--> 1.0E19 | -1 | -1 | 2147483647 | 9223372036854775807 | NULL
--> 1.0E300 | -1 | -1 | 2147483647 | 9223372036854775807 | NULL
--> NaN | 0 | 0 | 0 | 0 | NULL
--> -Infinity | 0 | 0 | -2147483648 | -9223372036854775808 | NULL
--> -0.0 | 0 | 0 | 0 | 0 | 0.0
--> NULL | NULL | NULL | NULL | NULL | NULL
SELECT x, CAST(x AS TINYINT) AS c1, CAST(x AS SMALLINT) AS c2, CAST(x AS INT) AS c3, CAST(x AS BIGINT) AS c4, CAST(x AS DECIMAL(3,0)) AS c5 FROM decimals;
--= x: decimal(26,3) | c1: tinyint | c2: smallint | c3: int | c4: bigint | c5: decimal(3,0)
--> 2.500 | 2 | 2 | 2 | 2 | 3
--> -2.999 | -2 | -2 | -2 | -2 | -3
--> 127.999 | 127 | 127 | 127 | 127 | 128
--> -129.000 | 127 | -129 | -129 | -129 | -129
--> 99999999999999999999999.500 | -1 | -1 | -159383553 | 200376420520689663 | NULL
--> NULL | NULL | NULL | NULL | NULL | NULL
SELECT x, CAST(x AS TINYINT) AS c1, CAST(x AS SMALLINT) AS c2, CAST(x AS INT) AS c3, CAST(x AS BIGINT) AS c4, CAST(x AS BINARY) AS c5, binary(smallint(x)) AS short FROM longs;
--= x: bigint | c1: tinyint | c2: smallint | c3: int | c4: bigint | c5: binary | short: binary
--> 0 | 0 | 0 | 0 | 0 | X'0000000000000000' | X'0000'
--> -129 | 127 | -129 | -129 | -129 | X'FFFFFFFFFFFFFF7F' | X'FF7F'
--> 70000 | 112 | 4464 | 70000 | 70000 | X'0000000000011170' | X'1170'
--> 9007199254740993 | 1 | 1 | 1 | 9007199254740993 | X'0020000000000001' | X'0001'
--> -9223372036854775808 | 0 | 0 | 0 | -9223372036854775808 | X'8000000000000000' | X'0000'
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL
