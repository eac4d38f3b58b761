CREATE TEMPORARY VIEW f AS SELECT CAST(a AS DOUBLE) AS a, CAST(b AS DOUBLE) AS b FROM VALUES ('5.5', '2'), ('-5.5', '2'), ('-5.5', '-2'), ('NaN', '1'), ('1', 'NaN'), ('Inf', 'Inf'), ('3', '-Inf'), ('1e308', '1e-10'), ('-0.0', '1'), (NULL, '0') AS t(a, b);
SELECT a + b, a - b, a * b, a / b, a % b, pmod(a, b), string(-a) AS negated, abs(a) FROM f;
SELECT a = b, a < b, a >= b, a <=> b, a = a, a = 0, isnan(a), greatest(a, b), least(a, b), a IN (double('NaN'), 0) AS listed FROM f;
SELECT x * y, x + 1, x / y, x % y, x + 1.5 FROM VALUES (3e38F, 10F), (1.25F, 0.5F) AS t(x, y);
SELECT b / a FROM f;
SELECT b % a FROM f;
SELECT min(a), max(a), sum(a), avg(b) FROM f;
SET spark.sql.ansi.enabled = false;
SELECT b / a, b % a, pmod(b, a), typeof(1F + 1) AS mixed FROM f;
