CREATE TEMPORARY VIEW money AS SELECT CAST(a AS DECIMAL(15, 2)) AS a, CAST(b AS DECIMAL(7, 3)) AS b FROM VALUES ('10.00', '3'), ('-0.05', '0.008'), ('9999999999999.99', '-9999.999'), ('2', '-0.003'), (NULL, '0') AS t(a, b);
--= ok
CREATE TEMPORARY VIEW wide AS SELECT CAST(a AS DECIMAL(38, 18)) AS a, CAST(b AS DECIMAL(38, 0)) AS b FROM VALUES ('1.000000500000000001', '3'), ('-12345678901234.5678905', '7'), ('99999999999999999999.999999999999999999', '-1') AS t(a, b);
--= ok
SELECT a + b, a - b, a * b, a / b, a % b, a div b, -a, abs(a) FROM money;
--= (a + b): decimal(17,3) | (a - b): decimal(17,3) | (a * b): decimal(23,5) | (a / b): decimal(26,10) | (a % b): decimal(7,3) | (a div b): bigint | (- a): decimal(15,2) | abs(a): decimal(15,2)
--> 13.000 | 7.000 | 30.00000 | 3.3333333333 | 1.000 | 3 | -10.00 | 10.00
--> -0.042 | -0.058 | -0.00040 | -6.2500000000 | -0.002 | -6 | 0.05 | 0.05
--> 9999999989999.991 | 10000000009999.989 | -99999989999999900.00001 | -1000000100.0000090000 | 0.090 | -1000000100 | -9999999999999.99 | 9999999999999.99
--> 1.997 | 2.003 | -0.00600 | -666.6666666667 | 0.002 | -666 | -2.00 | 2.00
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
SELECT typeof(a + b) AS s, typeof(a * b) AS p, typeof(a / b) AS q, typeof(a % b) AS r, typeof(a * 100) AS literal, typeof(a * 1Y) AS tiny, typeof(a * int(100)) AS computed, typeof(a + NULL) AS untyped, typeof(a + 1D) AS floating FROM money LIMIT 1;
--= s: string | p: string | q: string | r: string | literal: string | tiny: string | computed: string | untyped: string | floating: string
--> decimal(17,3) | decimal(23,5) | decimal(26,10) | decimal(7,3) | decimal(19,2) | decimal(19,2) | decimal(26,2) | decimal(16,2) | double
-- These pass 18 digits in one row only.
SELECT a * a, a * (1 - b) * (1 + b), a * b > 1000, a * b = b * a, -(a * b) FROM money;
--= (a * a): decimal(31,4) | ((a * (1 - b)) * (1 + b)): decimal(33,8) | ((a * b) > 1000): boolean | ((a * b) = (b * a)): boolean | (- (a * b)): decimal(23,5)
--> 100.0000 | -80.00000000 | false | true | -30.00000
--> 0.0025 | -0.04999680 | false | true | 0.00040
--> 99999999999999800000000000.0001 | -999999790000009000000.20999999 | false | true | 99999989999999900.00001
--> 4.0000 | 1.99998200 | false | true | 0.00600
--> NULL | NULL | NULL | NULL | NULL
SELECT sum(a * a), avg(a * b), max(a * b) FROM money;
--= sum((a * a)): decimal(38,4) | avg((a * b)): decimal(27,9) | max((a * b)): decimal(23,5)
--> 99999999999999800000000104.0026 | -24999997499999967.501602500 | 30.00000
SELECT a + b, a - a, a * b, a / b, b / a, a % b, a div b, a / a FROM wide;
--= (a + b): decimal(38,6) | (a - a): decimal(38,17) | (a * b): decimal(38,6) | (a / b): decimal(38,18) | (b / a): decimal(38,6) | (a % b): decimal(38,18) | (a div b): bigint | (a / a): decimal(38,6)
--> 4.000001 | 0.00000000000000000 | 3.000002 | 0.333333500000000000 | 2.999999 | 1.000000500000000001 | 0 | 1.000000
--> -12345678901227.567891 | 0.00000000000000000 | -86419752308641.975234 | -1763668414462.081127214285714286 | 0.000000 | -0.567890500000000000 | -1763668414462 | 1.000000
--> 99999999999999999999.000000 | 0.00000000000000000 | -100000000000000000000.000000 | -99999999999999999999.999999999999999999 | 0.000000 | 0.999999999999999999 | -7766279631452241919 | 1.000000
SELECT a * a FROM wide WHERE b > 0;
--= (a * a): decimal(38,6)
--> 1.000001
--> 152415787532388367514250878.776254
SELECT a * a FROM wide;
--! NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION
SELECT try_multiply(a, a), try_divide(a, b - 3), try_add(b, 99999999999999999999999999999999999999) FROM wide;
--= try_multiply(a, a): decimal(38,6) | try_divide(a, (b - 3)): decimal(38,18) | try_add(b, 99999999999999999999999999999999999999): decimal(38,0)
--> 1.000001 | NULL | NULL
--> 152415787532388367514250878.776254 | -3086419725308.641972625000000000 | NULL
--> NULL | -25000000000000000000.000000000000000000 | 99999999999999999999999999999999999998
SELECT pmod(a, b) FROM VALUES (-7.5, 2.0), (7.5, -2.0), (-7.5, -2.0) AS t(a, b);
--= pmod(a, b): decimal(2,1)
--> 0.5
--> 1.5
--> -1.5
SELECT pmod(a, 100.0) FROM VALUES (-1.0) AS t(a);
--! NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION
SELECT a / (b - 3) FROM money;
--! DIVIDE_BY_ZERO
SELECT a % (b - 3) FROM money;
--! REMAINDER_BY_ZERO
SELECT 1 / 3.0, 2.5 * 2.5, 0.06 - 0.01, 10 % 3.3, 7.9 div 2;
--= (1 / 3.0): decimal(8,6) | (2.5 * 2.5): decimal(5,2) | (0.06 - 0.01): decimal(3,2) | (10 % 3.3): decimal(2,1) | (7.9 div 2): bigint
--> 0.333333 | 6.25 | 0.05 | 0.1 | 3
SELECT a = 10, a < 10.001, a > 1e1, a >= b, b = 0.0080, a < 100000000000000000000, a IN (2, 10.000) FROM money;
--= (a = 10): boolean | (a < 10.001): boolean | (a > 10.0): boolean | (a >= b): boolean | (b = 0.0080): boolean | (a < 100000000000000000000): boolean | (a IN (2, 10.000)): boolean
--> true | true | false | true | false | true | true
--> false | true | false | false | true | true | false
--> false | false | true | true | false | true | false
--> false | true | false | true | false | true | true
--> NULL | NULL | NULL | NULL | false | NULL | NULL
SET spark.sql.decimalOperations.allowPrecisionLoss = false;
--= key: string | value: string
--> spark.sql.decimalOperations.allowPrecisionLoss | false
SELECT a / b, a * b, typeof(a / b) AS type FROM wide WHERE b = 3;
--= (a / b): decimal(38,27) | (a * b): decimal(38,18) | type: string
--> 0.333333500000000000333333333 | 3.000001500000000003 | decimal(38,27)
SET spark.sql.decimalOperations.allowPrecisionLoss = true;
--= key: string | value: string
--> spark.sql.decimalOperations.allowPrecisionLoss | true
SET spark.sql.ansi.enabled = false;
--= key: string | value: string
--> spark.sql.ansi.enabled | false
SELECT a * a, a / (b - 3), a % (b - 3), a div (b - 3) FROM wide;
--= (a * a): decimal(38,6) | (a / (b - 3)): decimal(38,18) | (a % (b - 3)): decimal(38,18) | (a div (b - 3)): bigint
--> 1.000001 | NULL | NULL | NULL
--> 152415787532388367514250878.776254 | -3086419725308.641972625000000000 | -2.567890500000000000 | -3086419725308
--> NULL | -25000000000000000000.000000000000000000 | 3.999999999999999999 | -6553255926290448383
