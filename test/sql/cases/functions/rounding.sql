-- A double rounds by the digits that it prints as.
SELECT x, string(round(x)), string(round(x, 2)), string(bround(x)), string(bround(x, 2)), string(round(x, -1)), string(bround(x, -1)), string(round(x, 30)), string(round(x, -30)), string(rint(x)), ceil(x), floor(x) FROM VALUES (2.675D), (1.005D), (-0.125D), (2.5D), (-3.5D), (25D), (-0.0D), (0.49999999999999994D), (1234567890123.455D), (123456789012345.67D), (1e300D), (4.9e-324D), (double('nan')), (double('-inf')), (NULL) AS t(x);
--= x: double | round(x, 0): string | round(x, 2): string | bround(x, 0): string | bround(x, 2): string | round(x, -1): string | bround(x, -1): string | round(x, 30): string | round(x, -30): string | rint(x): string | CEIL(x): bigint | FLOOR(x): bigint
--> 2.675 | 3.0 | 2.68 | 3.0 | 2.68 | 0.0 | 0.0 | 2.675 | 0.0 | 3.0 | 3 | 2
--> 1.005 | 1.0 | 1.01 | 1.0 | 1.0 | 0.0 | 0.0 | 1.005 | 0.0 | 1.0 | 2 | 1
--> -0.125 | 0.0 | -0.13 | 0.0 | -0.12 | 0.0 | 0.0 | -0.125 | 0.0 | -0.0 | 0 | -1
--> 2.5 | 3.0 | 2.5 | 2.0 | 2.5 | 0.0 | 0.0 | 2.5 | 0.0 | 2.0 | 3 | 2
--> -3.5 | -4.0 | -3.5 | -4.0 | -3.5 | 0.0 | 0.0 | -3.5 | 0.0 | -4.0 | -3 | -4
--> 25 | 25.0 | 25.0 | 25.0 | 25.0 | 30.0 | 20.0 | 25.0 | 0.0 | 25.0 | 25 | 25
--> -0 | 0.0 | 0.0 | 0.0 | 0.0 | 0.0 | 0.0 | 0.0 | 0.0 | -0.0 | 0 | 0
--> 0.49999999999999994 | 0.0 | 0.5 | 0.0 | 0.5 | 0.0 | 0.0 | 0.49999999999999994 | 0.0 | 0.0 | 1 | 0
--> 1234567890123.455 | 1.234567890123E12 | 1.23456789012346E12 | 1.234567890123E12 | 1.23456789012346E12 | 1.23456789012E12 | 1.23456789012E12 | 1.234567890123455E12 | 0.0 | 1.234567890123E12 | 1234567890124 | 1234567890123
--> 123456789012345.67 | 1.23456789012346E14 | 1.2345678901234567E14 | 1.23456789012346E14 | 1.2345678901234567E14 | 1.2345678901235E14 | 1.2345678901235E14 | 1.2345678901234567E14 | 0.0 | 1.23456789012346E14 | 123456789012346 | 123456789012345
--> 1e+300 | 1.0E300 | 1.0E300 | 1.0E300 | 1.0E300 | 1.0E300 | 1.0E300 | 1.0E300 | 1.0E300 | 1.0E300 | 9223372036854775807 | 9223372036854775807
--> 5e-324 | 0.0 | 0.0 | 0.0 | 0.0 | 0.0 | 0.0 | 0.0 | 0.0 | 0.0 | 1 | 0
--> NaN | NaN | NaN | NaN | NaN | NaN | NaN | NaN | NaN | NaN | 0 | 0
--> -Infinity | -Infinity | -Infinity | -Infinity | -Infinity | -Infinity | -Infinity | -Infinity | -Infinity | -Infinity | -9223372036854775808 | -9223372036854775808
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
SELECT sum(hash(round(id / 1000D, 2))) AS a, sum(hash(bround(id * 0.0005D, 3))) AS b, sum(hash(round(id * 1234567.891234D + 1e12, 2))) AS c, sum(hash(round(float(id / 400), 2))) AS d, sum(hash(bround(id * 2.5D, -1))) AS e FROM range(-3000, 3000);
--= a: bigint | b: bigint | c: bigint | d: bigint | e: bigint
--> -179648347157 | -123269618332 | -174799173955 | -67124098232 | -24439892035
SELECT x, round(x, 2), bround(x, 1), round(x, -35) FROM VALUES (1.005F), (0.25F), (-0.15F), (3.4028e38F), (NULL) AS t(x);
--= x: float | round(x, 2): float | bround(x, 1): float | round(x, -35): float
--> 1.005 | 1 | 1 | 0
--> 0.25 | 0.25 | 0.2 | 0
--> -0.15 | -0.15 | -0.2 | 0
--> 3.4028e+38 | 3.4028e+38 | 3.4028e+38 | Infinity
--> NULL | NULL | NULL | NULL
SELECT d, round(d), round(d, 1), round(d, 5), round(d, -1), round(d, -2), round(d, -6), round(d, NULL), bround(d), bround(d, 1), bround(d, -1), bround(d, -2) FROM VALUES (99.95), (50.00), (-25.00), (0.25), (-2.50), (25.01), (NULL) AS t(d);
--= d: decimal(4,2) | round(d, 0): decimal(3,0) | round(d, 1): decimal(4,1) | round(d, 5): decimal(5,2) | round(d, -1): decimal(3,0) | round(d, -2): decimal(3,0) | round(d, -6): decimal(7,0) | round(d, NULL): decimal(3,0) | bround(d, 0): decimal(3,0) | bround(d, 1): decimal(4,1) | bround(d, -1): decimal(3,0) | bround(d, -2): decimal(3,0)
--> 99.95 | 100 | 100.0 | 99.95 | 100 | 100 | 0 | NULL | 100 | 100.0 | 100 | 100
--> 50.00 | 50 | 50.0 | 50.00 | 50 | 100 | 0 | NULL | 50 | 50.0 | 50 | 0
--> -25.00 | -25 | -25.0 | -25.00 | -30 | 0 | 0 | NULL | -25 | -25.0 | -20 | 0
--> 0.25 | 0 | 0.3 | 0.25 | 0 | 0 | 0 | NULL | 0 | 0.2 | 0 | 0
--> -2.50 | -3 | -2.5 | -2.50 | 0 | 0 | 0 | NULL | -2 | -2.5 | 0 | 0
--> 25.01 | 25 | 25.0 | 25.01 | 30 | 0 | 0 | NULL | 25 | 25.0 | 30 | 0
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
SELECT d, ceil(d), floor(d), ceil(d, 1), floor(d, 1), ceil(d, -1), floor(d, -3), ceiling(d, 4) FROM VALUES (99.95), (50.00), (-25.01), (0.01), (-0.01), (NULL) AS t(d);
--= d: decimal(4,2) | CEIL(d): decimal(3,0) | FLOOR(d): decimal(3,0) | ceil(d, 1): decimal(4,1) | floor(d, 1): decimal(4,1) | ceil(d, -1): decimal(3,0) | floor(d, -3): decimal(4,0) | ceiling(d, 4): decimal(5,2)
--> 99.95 | 100 | 99 | 100.0 | 99.9 | 100 | 0 | 99.95
--> 50.00 | 50 | 50 | 50.0 | 50.0 | 50 | 0 | 50.00
--> -25.01 | -25 | -26 | -25.0 | -25.1 | -20 | -1000 | -25.01
--> 0.01 | 1 | 0 | 0.1 | 0.0 | 10 | 0 | 0.01
--> -0.01 | 0 | -1 | 0.0 | -0.1 | 0 | -1000 | -0.01
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
SELECT round(d), bround(d), ceil(d), floor(d, 37), bround(d, 37), ceil(d, -1), round(d, -1) FROM VALUES (0.99999999999999999999999999999999999995), (-0.5), (NULL) AS t(d);
--= round(d, 0): decimal(1,0) | bround(d, 0): decimal(1,0) | CEIL(d): decimal(1,0) | floor(d, 37): decimal(38,37) | bround(d, 37): decimal(38,37) | ceil(d, -1): decimal(2,0) | round(d, -1): decimal(2,0)
--> 1 | 1 | 1 | 0.9999999999999999999999999999999999999 | 1.0000000000000000000000000000000000000 | 10 | 0
--> -1 | 0 | 0 | -0.5000000000000000000000000000000000000 | -0.5000000000000000000000000000000000000 | 0 | 0
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL
SELECT round(d, -1), bround(d, -20), ceil(d, -36), round(d, -37), floor(d) FROM VALUES (12345678901234567850000000000000000000), (-15), (NULL) AS t(d);
--= round(d, -1): decimal(38,0) | bround(d, -20): decimal(38,0) | ceil(d, -36): decimal(38,0) | round(d, -37): decimal(38,0) | FLOOR(d): decimal(38,0)
--> 12345678901234567850000000000000000000 | 12345678901234567800000000000000000000 | 13000000000000000000000000000000000000 | 10000000000000000000000000000000000000 | 12345678901234567850000000000000000000
--> -20 | 0 | 0 | 0 | -15
--> NULL | NULL | NULL | NULL | NULL
SELECT bround(d, 1), ceil(d, 1), floor(d), round(d, -17) FROM VALUES (9999999999999999.95), (-9999999999999999.85) AS t(d);
--= bround(d, 1): decimal(18,1) | ceil(d, 1): decimal(18,1) | FLOOR(d): decimal(17,0) | round(d, -17): decimal(18,0)
--> 10000000000000000.0 | 10000000000000000.0 | 9999999999999999 | 0
--> -9999999999999999.8 | -9999999999999999.8 | -10000000000000000 | 0
SELECT round(d, -1) FROM VALUES (99999999999999999999999999999999999999), (1) AS t(d);
--! NUMERIC_VALUE_OUT_OF_RANGE.WITHOUT_SUGGESTION
SELECT n, round(n, 1), round(n, -1), bround(n, -1), round(n, -10), round(n, -25), ceil(n), ceil(n, -1), floor(n, -2) FROM VALUES (25), (-25), (35), (0), (2147483644), (NULL) AS t(n);
--= n: int | round(n, 1): int | round(n, -1): int | bround(n, -1): int | round(n, -10): int | round(n, -25): int | CEIL(n): bigint | ceil(n, -1): decimal(11,0) | floor(n, -2): decimal(11,0)
--> 25 | 25 | 30 | 20 | 0 | 0 | 25 | 30 | 0
--> -25 | -25 | -30 | -20 | 0 | 0 | -25 | -20 | -100
--> 35 | 35 | 40 | 40 | 0 | 0 | 35 | 40 | 0
--> 0 | 0 | 0 | 0 | 0 | 0 | 0 | 0 | 0
--> 2147483644 | 2147483644 | 2147483640 | 2147483640 | 0 | 0 | 2147483644 | 2147483650 | 2147483600
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
SELECT round(n, -1), bround(n, -18), floor(n) FROM VALUES (9007199254740993L), (-2500000000000000000L) AS t(n);
--= round(n, -1): bigint | bround(n, -18): bigint | FLOOR(n): bigint
--> 9007199254740990 | 0 | 9007199254740993
--> -2500000000000000000 | -2000000000000000000 | -2500000000000000000
SELECT round(n, -1) FROM VALUES (127Y), (1Y) AS t(n);
--! ARITHMETIC_OVERFLOW
SELECT round(s, 1), ceil(s), ceil(s, 1), floor(x, 1) FROM VALUES ('1.25', 1.55D), (NULL, NULL) AS t(s, x);
--= round(s, 1): double | CEIL(s): bigint | ceil(s, 1): decimal(22,1) | floor(x, 1): decimal(17,1)
--> 1.3 | 2 | 1.3 | 1.5
--> NULL | NULL | NULL | NULL
SELECT round(2.675D, 2), bround(2.5), round(-125, -1), ceil(-0.1), floor(52.5, -2), round(NULL), ceil(NULL);
--= round(2.675, 2): double | bround(2.5, 0): decimal(2,0) | round(-125, -1): int | CEIL(-0.1): decimal(1,0) | floor(52.5, -2): decimal(3,0) | round(NULL, 0): double | CEIL(NULL): bigint
--> 2.68 | 2 | -130 | 0 | 0 | NULL | NULL
SELECT round(1.5, n) FROM VALUES (1) AS t(n);
--! DATATYPE_MISMATCH.NON_FOLDABLE_INPUT
SELECT ceil(1.5, n) FROM VALUES (1) AS t(n);
--! NON_FOLDABLE_ARGUMENT
SELECT floor(1.5, 1L);
--! NON_FOLDABLE_ARGUMENT
SET spark.sql.ansi.enabled = false;
--= key: string | value: string
--> spark.sql.ansi.enabled | false
SELECT round(a, -1), round(b, -1), round(b, -19), ceil(s) FROM VALUES (127Y, 9223372036854775807L, 'x'), (-128Y, 5L, '1.5') AS t(a, b, s);
--= round(a, -1): tinyint | round(b, -1): bigint | round(b, -19): bigint | CEIL(s): bigint
--> -126 | -9223372036854775806 | -8446744073709551616 | NULL
--> 126 | 10 | 0 | 2
