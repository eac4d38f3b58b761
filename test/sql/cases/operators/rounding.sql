-- Each of these averages ends in a half. A short decimal is averaged in doubles, and a long one exactly.
CREATE TEMPORARY VIEW halves AS SELECT id div 160 AS k, if(id % 160 = 0, id div 160 * 0.01 + 1, 0) AS x FROM range(32000);
--= ok
SELECT sum(short * k) AS short, sum(long * k) AS long FROM (SELECT k, avg(CAST(x AS DECIMAL(7, 2))) AS short, avg(CAST(x AS DECIMAL(12, 2))) AS long FROM halves GROUP BY k);
--= short: decimal(38,6) | long: decimal(38,6)
--> 289.797374 | 289.798750
-- A decimal bound beside an integer shows rounded in the column's name.
SELECT 1.5 > y, 1.5 >= y, -1.5 < y, 1.5 <= y, y <= -1.5, y < 1e30BD, 1e30BD <= y FROM VALUES (2Y), (1Y) AS t(y);
--= (2 > y): boolean | (1 >= y): boolean | (-2 < y): boolean | (2 <= y): boolean | (y <= -2): boolean | true: boolean | false: boolean
--> false | false | true | true | false | true | false
--> true | true | true | false | false | true | false
-- Past 38 digits, a comparison gives up fractional ones.
SELECT a = b, a > 1 FROM VALUES (CAST(1.00000000000000000000000000000000001 AS DECIMAL(38, 35)), CAST(1 AS DECIMAL(38, 0))) AS t(a, b);
--= (a = b): boolean | (a > 1): boolean
--> true | true
SELECT a / b, a * b, a + b, a % b, a div b FROM VALUES (CAST(0.5 AS DECIMAL(38, 38)), CAST(0.3 AS DECIMAL(38, 38))) AS t(a, b);
--= (a / b): decimal(38,6) | (a * b): decimal(38,37) | (a + b): decimal(38,37) | (a % b): decimal(38,38) | (a div b): bigint
--> 1.666667 | 0.1500000000000000000000000000000000000 | 0.8000000000000000000000000000000000000 | 0.20000000000000000000000000000000000000 | 1
SELECT 1 > 0.00001, a < 5, a = 0, 5 > a FROM VALUES (CAST(1e-37BD AS DECIMAL(37, 37))) AS t(a);
--= (1 > 0): boolean | (a < 5): boolean | (a = 0): boolean | (5 > a): boolean
--> true | true | false | true
