CREATE TEMPORARY VIEW small AS SELECT * FROM VALUES (7, 2), (-7, 2), (7, -2), (-7, -2), (0, 5), (NULL, 0), (3, NULL), (9, -1) AS t(a, b);
CREATE TEMPORARY VIEW ends AS SELECT * FROM VALUES (127Y, 32767S, 2147483647, 9223372036854775807L, 1), (-128Y, -32768S, -2147483648, -9223372036854775808L, -1) AS t(y, s, i, l, one);
SELECT a + b, a - b, a * b, a / b, a % b, mod(a, b), a div b, pmod(a, b), -a, +a, abs(a) FROM small;
SELECT 1Y + 1Y, 1Y + 1S, 1S * 2, 1 - 2L, 7Y % 2Y, pmod(-7Y, 3Y), 7Y div 2Y, 1 + NULL, NULL + NULL, NULL div NULL, 1 + '2', 1 / '4';
-- Overflow.
SELECT y + y FROM ends;
SELECT s * s FROM ends;
SELECT i + one FROM ends;
SELECT l * 2 FROM ends;
SELECT -i FROM ends;
SELECT abs(l) FROM ends;
SELECT l div one FROM ends;
SELECT 2147483647 + 1;
SELECT y % CAST(one AS TINYINT), i % one, l % one, i div one, pmod(l, one), pmod(i + 0 - one, -2147483648), pmod(y, 5Y) FROM ends;
SELECT try_add(y, y), try_add(s, 0S), try_subtract(i, -one), try_multiply(l, 2), try_multiply(l, 1), try_divide(i, one - 1), try_mod(l, one - 1) FROM ends;
SELECT try_add(a, 1) FROM VALUES ('4'), ('four') AS t(a);
-- A try_ function does not hide its operands' errors.
SELECT try_add(i + one, 1) FROM ends;
-- Zero divisors.
SELECT b / a FROM small;
SELECT b % a FROM small;
SELECT b div a FROM small;
SELECT pmod(b, a) FROM small;
SELECT CASE WHEN a <> 0 THEN b / a END AS guarded, if(a > 100, 1 / 0, 1) AS unreached FROM small;
-- Bits.
SELECT a & b, a | b, a ^ b, ~a, a << b, a >> b, a >>> b FROM small;
SELECT shiftleft(i, 1), shiftleft(l, 63), shiftleft(y, 33), shiftright(l, 65), shiftrightunsigned(l, 1), shiftrightunsigned(i, 0), y & s FROM ends;
SELECT 1.5 & 1;
SELECT true + true;
SELECT '1' + '1';
SELECT 1F div 2;
SET spark.sql.ansi.enabled = false;
SELECT y + y, s * s, i + one, l * 3, l - one * -1, -y, -i, abs(l), l div one FROM ends;
SELECT b / a, b % a, b div a, pmod(b, a) FROM small;
SELECT 2147483647 + 1, 1 / 0, '1' + '1', 1 + '2', '1' + NULL;
