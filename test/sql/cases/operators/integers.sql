CREATE TEMPORARY VIEW small AS SELECT * FROM VALUES (7, 2), (-7, 2), (7, -2), (-7, -2), (0, 5), (NULL, 0), (3, NULL), (9, -1) AS t(a, b);
--= ok
CREATE TEMPORARY VIEW ends AS SELECT * FROM VALUES (127Y, 32767S, 2147483647, 9223372036854775807L, 1), (-128Y, -32768S, -2147483648, -9223372036854775808L, -1) AS t(y, s, i, l, one);
--= ok
SELECT a + b, a - b, a * b, a / b, a % b, mod(a, b), a div b, pmod(a, b), -a, +a, abs(a) FROM small;
--= (a + b): int | (a - b): int | (a * b): int | (a / b): double | (a % b): int | mod(a, b): int | (a div b): bigint | pmod(a, b): int | (- a): int | (+ a): int | abs(a): int
--> 9 | 5 | 14 | 3.5 | 1 | 1 | 3 | 1 | -7 | 7 | 7
--> -5 | -9 | -14 | -3.5 | -1 | -1 | -3 | 1 | 7 | -7 | 7
--> 5 | 9 | -14 | -3.5 | 1 | 1 | -3 | 1 | -7 | 7 | 7
--> -9 | -5 | 14 | 3.5 | -1 | -1 | 3 | -1 | 7 | -7 | 7
--> 5 | -5 | 0 | 0 | 0 | 0 | 0 | 0 | 0 | 0 | 0
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | -3 | 3 | 3
--> 8 | 10 | -9 | -9 | 0 | 0 | -9 | 0 | -9 | 9 | 9
SELECT 1Y + 1Y, 1Y + 1S, 1S * 2, 1 - 2L, 7Y % 2Y, pmod(-7Y, 3Y), 7Y div 2Y, 1 + NULL, NULL + NULL, NULL div NULL, 1 + '2', 1 / '4';
--= (1 + 1): tinyint | (1 + 1): smallint | (1 * 2): int | (1 - 2): bigint | (7 % 2): tinyint | pmod(-7, 3): tinyint | (7 div 2): bigint | (1 + NULL): int | (NULL + NULL): double | (NULL div NULL): bigint | (1 + 2): bigint | (1 / 4): double
--> 2 | 2 | 2 | -1 | 1 | 2 | 3 | NULL | NULL | NULL | 3 | 0.25
-- Overflow.
SELECT y + y FROM ends;
--! BINARY_ARITHMETIC_OVERFLOW
SELECT s * s FROM ends;
--! BINARY_ARITHMETIC_OVERFLOW
SELECT i + one FROM ends;
--! ARITHMETIC_OVERFLOW
SELECT l * 2 FROM ends;
--! ARITHMETIC_OVERFLOW
SELECT -i FROM ends;
--! ARITHMETIC_OVERFLOW
SELECT abs(l) FROM ends;
--! ARITHMETIC_OVERFLOW
SELECT l div one FROM ends;
--! ARITHMETIC_OVERFLOW
SELECT 2147483647 + 1;
--! ARITHMETIC_OVERFLOW
SELECT y % CAST(one AS TINYINT), i % one, l % one, i div one, pmod(l, one), pmod(i + 0 - one, -2147483648), pmod(y, 5Y) FROM ends;
--= (y % CAST(one AS TINYINT)): tinyint | (i % one): int | (l % one): bigint | (i div one): bigint | pmod(l, one): bigint | pmod(((i + 0) - one), -2147483648): int | pmod(y, 5): tinyint
--> 0 | 0 | 0 | 2147483647 | 0 | 2147483646 | 2
--> 0 | 0 | 0 | 2147483648 | 0 | 1 | 2
SELECT try_add(y, y), try_add(s, 0S), try_subtract(i, -one), try_multiply(l, 2), try_multiply(l, 1), try_divide(i, one - 1), try_mod(l, one - 1) FROM ends;
--= try_add(y, y): tinyint | try_add(s, 0): smallint | try_subtract(i, (- one)): int | try_multiply(l, 2): bigint | try_multiply(l, 1): bigint | try_divide(i, (one - 1)): double | try_mod(l, (one - 1)): bigint
--> NULL | 32767 | NULL | NULL | 9223372036854775807 | NULL | NULL
--> NULL | -32768 | NULL | NULL | -9223372036854775808 | 1073741824 | 0
SELECT try_add(a, 1) FROM VALUES ('4'), ('four') AS t(a);
--= try_add(a, 1): bigint
--> 5
--> NULL
-- A try_ function does not hide its operands' errors.
SELECT try_add(i + one, 1) FROM ends;
--! ARITHMETIC_OVERFLOW
-- Zero divisors.
SELECT b / a FROM small;
--! DIVIDE_BY_ZERO
SELECT b % a FROM small;
--! REMAINDER_BY_ZERO
SELECT b div a FROM small;
--! DIVIDE_BY_ZERO
SELECT pmod(b, a) FROM small;
--! REMAINDER_BY_ZERO
SELECT CASE WHEN a <> 0 THEN b / a END AS guarded, if(a > 100, 1 / 0, 1) AS unreached FROM small;
--= guarded: double | unreached: double
--> 0.2857142857142857 | 1
--> -0.2857142857142857 | 1
--> -0.2857142857142857 | 1
--> 0.2857142857142857 | 1
--> NULL | 1
--> NULL | 1
--> NULL | 1
--> -0.1111111111111111 | 1
-- Bits.
SELECT a & b, a | b, a ^ b, ~a, a << b, a >> b, a >>> b FROM small;
--= (a & b): int | "(a \u007c b)": int | (a ^ b): int | ~a: int | (a << b): int | (a >> b): int | (a >>> b): int
--> 2 | 7 | 5 | -8 | 28 | 1 | 1
--> 0 | -5 | -5 | 6 | -28 | -2 | 1073741822
--> 6 | -1 | -7 | -8 | -1073741824 | 0 | 0
--> -8 | -1 | 7 | 6 | 1073741824 | -1 | 3
--> 0 | 5 | 5 | -1 | 0 | 0 | 0
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL
--> NULL | NULL | NULL | -4 | NULL | NULL | NULL
--> 9 | -1 | -10 | -10 | -2147483648 | 0 | 0
SELECT shiftleft(i, 1), shiftleft(l, 63), shiftleft(y, 33), shiftright(l, 65), shiftrightunsigned(l, 1), shiftrightunsigned(i, 0), y & s FROM ends;
--= shiftleft(i, 1): int | shiftleft(l, 63): bigint | shiftleft(y, 33): int | shiftright(l, 65): bigint | shiftrightunsigned(l, 1): bigint | shiftrightunsigned(i, 0): int | (y & s): smallint
--> -2 | -9223372036854775808 | 254 | 4611686018427387903 | 4611686018427387903 | 2147483647 | 127
--> 0 | 0 | -256 | -4611686018427387904 | 4611686018427387904 | -2147483648 | -32768
SELECT 1.5 & 1;
--! DATATYPE_MISMATCH.BINARY_OP_DIFF_TYPES
SELECT true + true;
--! DATATYPE_MISMATCH.BINARY_OP_WRONG_TYPE
SELECT '1' + '1';
--! DATATYPE_MISMATCH.BINARY_OP_WRONG_TYPE
SELECT 1F div 2;
--! DATATYPE_MISMATCH.BINARY_OP_DIFF_TYPES
SET spark.sql.ansi.enabled = false;
--= key: string | value: string
--> spark.sql.ansi.enabled | false
SELECT y + y, s * s, i + one, l * 3, l - one * -1, -y, -i, abs(l), l div one FROM ends;
--= (y + y): tinyint | (s * s): smallint | (i + one): int | (l * 3): bigint | (l - (one * -1)): bigint | (- y): tinyint | (- i): int | abs(l): bigint | (l div one): bigint
--> -2 | 1 | -2147483648 | 9223372036854775805 | -9223372036854775808 | -127 | -2147483647 | 9223372036854775807 | 9223372036854775807
--> 0 | 0 | 2147483647 | -9223372036854775808 | 9223372036854775807 | -128 | -2147483648 | -9223372036854775808 | -9223372036854775808
SELECT b / a, b % a, b div a, pmod(b, a) FROM small;
--= (b / a): double | (b % a): int | (b div a): bigint | pmod(b, a): int
--> 0.2857142857142857 | 2 | 0 | 2
--> -0.2857142857142857 | 2 | 0 | 2
--> -0.2857142857142857 | -2 | 0 | 5
--> 0.2857142857142857 | -2 | 0 | -2
--> NULL | NULL | NULL | NULL
--> NULL | NULL | NULL | NULL
--> NULL | NULL | NULL | NULL
--> -0.1111111111111111 | -1 | 0 | 8
SELECT 2147483647 + 1, 1 / 0, '1' + '1', 1 + '2', '1' + NULL;
--= (2147483647 + 1): int | (1 / 0): double | (1 + 1): double | (1 + 2): double | (1 + NULL): double
--> -2147483648 | NULL | 2 | 3 | NULL
