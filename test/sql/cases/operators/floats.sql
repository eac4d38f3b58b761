CREATE TEMPORARY VIEW f AS SELECT CAST(a AS DOUBLE) AS a, CAST(b AS DOUBLE) AS b FROM VALUES ('5.5', '2'), ('-5.5', '2'), ('-5.5', '-2'), ('NaN', '1'), ('1', 'NaN'), ('Inf', 'Inf'), ('3', '-Inf'), ('1e308', '1e-10'), ('-0.0', '1'), (NULL, '0') AS t(a, b);
--= ok
SELECT a + b, a - b, a * b, a / b, a % b, pmod(a, b), string(-a) AS negated, abs(a) FROM f;
--= (a + b): double | (a - b): double | (a * b): double | (a / b): double | (a % b): double | pmod(a, b): double | negated: string | abs(a): double
--> 7.5 | 3.5 | 11 | 2.75 | 1.5 | 1.5 | -5.5 | 5.5
--> -3.5 | -7.5 | -11 | -2.75 | -1.5 | 0.5 | 5.5 | 5.5
--> -7.5 | -3.5 | 11 | 2.75 | -1.5 | -1.5 | 5.5 | 5.5
--> NaN | NaN | NaN | NaN | NaN | NaN | NaN | NaN
--> NaN | NaN | NaN | NaN | NaN | NaN | -1.0 | 1
--> Infinity | NaN | Infinity | NaN | NaN | NaN | -Infinity | Infinity
--> -Infinity | Infinity | -Infinity | -0 | 3 | 3 | -3.0 | 3
--> 1e+308 | 1e+308 | 1.0000000000000001e+298 | Infinity | 8.242447678659312e-11 | 8.242447678659312e-11 | -1.0E308 | 1e+308
--> 1 | -1 | -0 | -0 | -0 | -0 | 0.0 | 0
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
SELECT a = b, a < b, a >= b, a <=> b, a = a, a = 0, isnan(a), greatest(a, b), least(a, b), a IN (double('NaN'), 0) AS listed FROM f;
--= (a = b): boolean | (a < b): boolean | (a >= b): boolean | (a <=> b): boolean | (a = a): boolean | (a = 0): boolean | isnan(a): boolean | greatest(a, b): double | least(a, b): double | listed: boolean
--> false | false | true | false | true | false | false | 5.5 | 2 | false
--> false | true | false | false | true | false | false | 2 | -5.5 | false
--> false | true | false | false | true | false | false | -2 | -5.5 | false
--> false | false | true | false | true | false | true | NaN | 1 | true
--> false | true | false | false | true | false | false | NaN | 1 | false
--> true | false | true | true | true | false | false | Infinity | Infinity | false
--> false | false | true | false | true | false | false | 3 | -Infinity | false
--> false | false | true | false | true | false | false | 1e+308 | 1e-10 | false
--> false | true | false | false | true | true | false | 1 | -0 | true
--> NULL | NULL | NULL | false | NULL | NULL | false | 0 | 0 | NULL
SELECT x * y, x + 1, x / y, x % y, x + 1.5 FROM VALUES (3e38F, 10F), (1.25F, 0.5F) AS t(x, y);
--= (x * y): float | (x + 1): double | (x / y): double | (x % y): float | (x + 1.5): double
--> Infinity | 3.0000000054977558e+38 | 3.0000000054977557e+37 | 2 | 3.0000000054977558e+38
--> 0.625 | 2.25 | 2.5 | 0.25 | 2.75
SELECT b / a FROM f;
--! DIVIDE_BY_ZERO
SELECT b % a FROM f;
--! REMAINDER_BY_ZERO
SELECT min(a), max(a), sum(a), avg(b) FROM f;
--= min(a): double | max(a): double | sum(a): double | avg(b): double
--> -5.5 | NaN | NaN | NaN
SET spark.sql.ansi.enabled = false;
--= key: string | value: string
--> spark.sql.ansi.enabled | false
SELECT b / a, b % a, pmod(b, a), typeof(1F + 1) AS mixed FROM f;
--= (b / a): double | (b % a): double | pmod(b, a): double | mixed: string
--> 0.36363636363636365 | 2 | 2 | float
--> -0.36363636363636365 | 2 | 2 | float
--> 0.36363636363636365 | -2 | -2 | float
--> NaN | NaN | NaN | float
--> NaN | NaN | NaN | float
--> NaN | NaN | NaN | float
--> -Infinity | NaN | NaN | float
--> 1e-318 | 1e-10 | 1e-10 | float
--> NULL | NULL | NULL | float
--> NULL | NULL | NULL | float
