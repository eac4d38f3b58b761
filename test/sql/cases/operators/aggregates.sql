CREATE TEMPORARY VIEW sales AS SELECT * FROM VALUES (1, 1Y, 1.25, 1.5F, 'b'), (1, 2Y, 2.50, 2.5F, NULL), (1, 2Y, 0.01, NULL, 'a'), (2, NULL, NULL, NULL, 'a') AS t(k, n, price, f, s);
--= ok
SELECT k, count(*), count(n), count(n, s), count(NULL), sum(n), sum(price), sum(f), avg(n), mean(price), avg(f), min(s), max(price) FROM sales GROUP BY k;
--= k: int | count(1): bigint | count(n): bigint | count(n, s): bigint | count(NULL): bigint | sum(n): bigint | sum(price): decimal(13,2) | sum(f): double | avg(n): double | mean(price): decimal(7,6) | avg(f): double | min(s): string | max(price): decimal(3,2)
--> 1 | 3 | 3 | 2 | 0 | 5 | 3.76 | 4 | 1.6666666666666667 | 1.253333 | 2 | a | 2.50
--> 2 | 1 | 0 | 0 | 0 | NULL | NULL | NULL | NULL | NULL | NULL | a | NULL
SELECT count(DISTINCT n), count(DISTINCT k, s), count(DISTINCT 1), sum(DISTINCT n), avg(DISTINCT n), sum(n) FILTER (WHERE s = 'a'), sum(NULL), sum('1.5') FROM sales;
--= count(DISTINCT n): bigint | count(DISTINCT k, s): bigint | count(DISTINCT 1): bigint | sum(DISTINCT n): bigint | avg(DISTINCT n): double | sum(n) FILTER (WHERE (s = a)): bigint | sum(NULL): double | sum(1.5): double
--> 2 | 3 | 1 | 3 | 1.5 | 2 | NULL | 6
SELECT count(*), sum(price), avg(price), avg(n), min(s) FROM sales WHERE k > 2;
--= count(1): bigint | sum(price): decimal(13,2) | avg(price): decimal(7,6) | avg(n): double | min(s): string
--> 0 | NULL | NULL | NULL | NULL
SELECT typeof(sum(price)) AS s, typeof(avg(price)) AS a FROM sales;
--= s: string | a: string
--> decimal(13,2) | decimal(7,6)
SELECT price, sum(price) OVER w AS s, avg(price) OVER w AS a, count(n, s) OVER w AS c, max(n) OVER w AS m FROM sales WINDOW w AS (ORDER BY price);
--= price: decimal(3,2) | s: decimal(13,2) | a: decimal(7,6) | c: bigint | m: tinyint
--> NULL | NULL | NULL | 0 | NULL
--> 0.01 | 0.01 | 0.010000 | 1 | 2
--> 1.25 | 1.26 | 0.630000 | 2 | 2
--> 2.50 | 3.76 | 1.253333 | 2 | 2
CREATE TEMPORARY VIEW huge AS SELECT * FROM VALUES (1, 9223372036854775807L, 60000000000000000000000000000000000000), (1, 1L, 60000000000000000000000000000000000000), (2, 5L, 99000000000000000000000000000000000000), (2, 5L, 99000000000000000000000000000000000000), (3, 1L, 1), (3, 2L, 10000000000000000000000000000000) AS t(k, l, d);
--= ok
SELECT sum(l) FROM huge;
--! ARITHMETIC_OVERFLOW
SELECT sum(d) FROM huge WHERE k = 1;
--! NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION
SELECT sum(d) FROM huge WHERE k = 2;
--! NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION
SELECT avg(d) FROM huge WHERE k = 1;
--! NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION
SELECT max(d), avg(d) FROM huge WHERE k = 1 AND l = 1;
--! NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION
SELECT k, try_sum(l), try_sum(d), try_avg(d), avg(l) FROM huge GROUP BY k;
--= k: int | try_sum(l): bigint | try_sum(d): decimal(38,0) | try_avg(d): decimal(38,4) | avg(l): double
--> 1 | NULL | NULL | NULL | 4611686018427388000
--> 2 | 10 | NULL | NULL | 5
--> 3 | 3 | 10000000000000000000000000000001 | 5000000000000000000000000000000.5000 | 1.5
SELECT sum(true);
--! DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
SELECT avg(DATE '2024-01-01');
--! DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
SET spark.sql.ansi.enabled = false;
--= key: string | value: string
--> spark.sql.ansi.enabled | false
SELECT k, sum(l), sum(d), avg(d) FROM huge GROUP BY k;
--= k: int | sum(l): bigint | sum(d): decimal(38,0) | avg(d): decimal(38,4)
--> 1 | -9223372036854775808 | NULL | NULL
--> 2 | 10 | NULL | NULL
--> 3 | 3 | 10000000000000000000000000000001 | 5000000000000000000000000000000.5000
