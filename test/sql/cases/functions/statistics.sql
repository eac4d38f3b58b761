CREATE TEMPORARY VIEW points AS SELECT * FROM VALUES ('usual', 1D, 2), ('usual', 4D, 3), ('usual', 4D, 3), ('usual', 9.5D, 11), ('usual', NULL, 40), ('usual', 7D, NULL), ('one', 3D, 3), ('none', NULL, NULL), ('flat', 0.1D, 1), ('flat', 0.1D, 2), ('flat', 0.1D, 4), ('nan', double('nan'), 1), ('nan', 1D, 2), ('inf', double('inf'), 1), ('inf', 1D, 2), ('inf', 2D, 3) AS t(k, y, x);
--= ok
SELECT k, variance(y), var_pop(y), stddev(y), stddev_pop(y), std(x), var_pop(x), stddev_samp(DISTINCT y), var_samp(x * 1.5), skewness(y), kurtosis(y), skewness(DISTINCT x) FROM points GROUP BY k;
--= k: string | variance(y): double | var_pop(y): double | stddev(y): double | stddev_pop(y): double | std(x): double | var_pop(x): double | stddev_samp(DISTINCT y): double | var_samp((x * 1.5)): double | skewness(y): double | kurtosis(y): double | skewness(DISTINCT x): double
--> inf | NaN | NaN | NaN | NaN | 1 | 0.6666666666666666 | NaN | 2.25 | NaN | NaN | 0
--> none | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
--> one | NULL | 0 | NULL | 0 | NULL | 0 | NULL | NULL | NULL | NULL | NULL
--> nan | NaN | NaN | NaN | NaN | 0.7071067811865476 | 0.25 | NaN | 1.125 | NaN | NaN | 0
--> flat | 0 | 0 | 0 | 0 | 1.5275252316519465 | 1.5555555555555554 | NULL | 5.25 | NULL | NULL | 0.3818017741606064
--> usual | 10.55 | 8.440000000000001 | 3.248076353782343 | 2.90516780926679 | 16.17714437099453 | 209.35999999999999 | 3.6827299656640586 | 588.8249999999999 | 0.16688678763279835 | -1.1094708115271446 | 0.9897214282883154
-- A large mean must not cost the digits of the deviations.
SELECT round(skewness(n), 5), round(kurtosis(n), 5), round(stddev(n), 5) FROM (SELECT 1000000000 + id * id AS n FROM range(20));
--= round(skewness(n), 5): double | round(kurtosis(n), 5): double | round(stddev(n), 5): double
--> 0.66125 | -0.84198 | 116.44312
SELECT k, covar_pop(y, x), covar_samp(y, x), regr_count(y, x), regr_avgx(y, x), regr_avgy(y, x), regr_avgx(y, x * 1.5), regr_sxx(y, x), regr_syy(y, x), regr_sxy(y, x) FROM points WHERE k <> 'inf' GROUP BY k;
--= k: string | covar_pop(y, x): double | covar_samp(y, x): double | regr_count(y, x): bigint | regr_avgx(y, x): double | regr_avgy(y, x): double | regr_avgx(y, (x * 1.5)): decimal(17,5) | regr_sxx(y, x): double | regr_syy(y, x): double | regr_sxy(y, x): double
--> usual | 10.65625 | 14.208333333333334 | 4 | 4.75 | 4.625 | 7.12500 | 52.75 | 37.6875 | 42.625
--> none | NULL | NULL | 0 | NULL | NULL | NULL | NULL | NULL | NULL
--> one | 0 | NULL | 1 | 3 | 3 | 4.50000 | 0 | 0 | 0
--> nan | NaN | NaN | 2 | 1.5 | NaN | 2.25000 | 0.5 | NaN | NaN
--> flat | 0 | 0 | 3 | 2.3333333333333335 | 0.10000000000000002 | 3.50000 | 4.666666666666666 | 0 | 0
SELECT k, regr_slope(y, x), regr_slope(x, y), regr_intercept(y, x), regr_intercept(x, y), regr_r2(y, x), regr_r2(x, y), corr(y, x) FILTER (WHERE k <> 'flat') FROM points WHERE k <> 'inf' GROUP BY k;
--= k: string | regr_slope(y, x): double | regr_slope(x, y): double | regr_intercept(y, x): double | regr_intercept(x, y): double | regr_r2(y, x): double | regr_r2(x, y): double | corr(y, x) FILTER (WHERE (NOT (k = flat))): double
--> usual | 0.8080568720379147 | 1.1310116086235489 | 0.7867298578199056 | -0.480928689883914 | 0.9139217027029152 | 0.9139217027029152 | 0.9559925223049159
--> none | NULL | NULL | NULL | NULL | NULL | NULL | NULL
--> one | NULL | NULL | NULL | NULL | NULL | NULL | NULL
--> nan | NaN | NaN | NaN | NaN | NaN | NaN | NaN
--> flat | 0 | NULL | 0.1 | NULL | 1 | NULL | NULL
SELECT k, corr(DISTINCT y, x), regr_count(DISTINCT y, x), regr_intercept(DISTINCT y, x), covar_samp(DISTINCT y, x) FROM points WHERE k IN ('usual', 'nan', 'none') GROUP BY k;
--= k: string | corr(DISTINCT y, x): double | regr_count(DISTINCT y, x): bigint | regr_intercept(DISTINCT y, x): double | covar_samp(DISTINCT y, x): double
--> none | NULL | 0 | NULL | NULL
--> nan | NaN | 2 | NaN | NaN
--> usual | 0.967950383013976 | 3 | 0.3219178082191787 | 20.583333333333332
SELECT corr(y, x) FROM points WHERE k = 'flat';
--! DIVIDE_BY_ZERO
SELECT id, stddev(id * id) OVER w AS a, round(skewness(id * id) OVER w, 9) AS b, corr(id, id * id) OVER w AS c, percentile(id, 0.25) OVER w AS d, percentile(id, 0.5, id) OVER w AS e, percentile_approx(id, array(0.5, 1)) OVER w AS f FROM range(5) WINDOW w AS (ORDER BY id ROWS 2 PRECEDING);
--= id: bigint | a: double | b: double | c: double | d: double | e: double | f: array
--> 0 | NULL | NULL | NULL | 0 | NULL | [0,0]
--> 1 | 0.7071067811865476 | 0 | 1 | 0.25 | 1 | [0,1]
--> 2 | 2.0816659994661326 | 0.528004979 | 0.9607689228305227 | 0.5 | 2 | [1,2]
--> 3 | 4.041451884327381 | 0.29479962 | 0.989743318610787 | 1.5 | 2.5 | [2,3]
--> 4 | 6.027713773341708 | 0.200700187 | 0.9954022744967959 | 2.5 | 3 | [3,4]
SELECT k, median(y), median(x), percentile(y, 0.3), percentile(y, array(0, 0.1, 0.7, 1)), percentile(DISTINCT x, 0.4), percentile(y, array(0.2, 0.9), x), percentile(x, array()) FROM points GROUP BY k;
--= k: string | median(y): double | median(x): double | percentile(y, 0.3, 1): double | percentile(y, array(0, 0.1, 0.7, 1), 1): array | percentile(DISTINCT x, 0.4, 1): double | percentile(y, array(0.2, 0.9), x): array | percentile(x, array(), 1): array
--> inf | 2 | 2 | 1.6 | [1.0,1.2000000000000002,Infinity,Infinity] | 1.8 | [1.0,Infinity] | NULL
--> none | NULL | NULL | NULL | NULL | NULL | NULL | NULL
--> one | 3 | 3 | 3 | [3.0,3.0,3.0,3.0] | 3 | [3.0,3.0] | NULL
--> nan | NaN | 1.5 | NaN | [1.0,NaN,NaN,NaN] | 1.4 | [1.0,NaN] | NULL
--> flat | 0.1 | 2 | 0.1 | [0.1,0.1,0.1,0.1] | 1.8 | [0.1,0.1] | NULL
--> usual | 4 | 3 | 4 | [1.0,2.2,6.3999999999999995,9.5] | 4.600000000000001 | [4.0,9.5] | NULL
SELECT k, percentile_cont(0.2) WITHIN GROUP (ORDER BY y DESC), percentile_disc(0.2) WITHIN GROUP (ORDER BY y DESC), percentile_disc(0.5) WITHIN GROUP (ORDER BY x), percentile_cont(0.9) WITHIN GROUP (ORDER BY x) FILTER (WHERE x < 20) FROM points GROUP BY k;
--= k: string | percentile_cont(0.2) WITHIN GROUP (ORDER BY y DESC): double | percentile_disc(0.2) WITHIN GROUP (ORDER BY y DESC): double | percentile_disc(0.5) WITHIN GROUP (ORDER BY x): double | percentile_cont(0.9) WITHIN GROUP (ORDER BY x) FILTER (WHERE (x < 20)): double
--> none | NULL | NULL | NULL | NULL
--> one | 3 | 3 | 3 | 3
--> usual | 7.5 | 9.5 | 3 | 8.600000000000001
--> inf | Infinity | Infinity | 2 | 2.8000000000000003
--> nan | NaN | NaN | 1 | 1.9
--> flat | 0.1 | 0.1 | 2 | 3.6
SELECT k, x, median(y) OVER (PARTITION BY k) AS a, percentile_disc(0.3) WITHIN GROUP (ORDER BY y DESC) OVER (PARTITION BY k) AS b FROM points;
--= k: string | x: int | a: double | b: double
--> flat | 1 | 0.1 | 0.1
--> flat | 2 | 0.1 | 0.1
--> flat | 4 | 0.1 | 0.1
--> inf | 1 | 2 | Infinity
--> inf | 2 | 2 | Infinity
--> inf | 3 | 2 | Infinity
--> nan | 1 | NaN | NaN
--> nan | 2 | NaN | NaN
--> none | NULL | NULL | NULL
--> one | 3 | 3 | 3
--> usual | 2 | 4 | 7
--> usual | 3 | 4 | 7
--> usual | 3 | 4 | 7
--> usual | 11 | 4 | 7
--> usual | 40 | 4 | 7
--> usual | NULL | 4 | 7
SELECT percentile_disc(array(0.1, 0.28, 0.56, 0.7)) WITHIN GROUP (ORDER BY id), approx_percentile(id, array(0, 0.1, 0.28, 0.56, 1)), percentile(id / 10, array(0.13, 0.77)) FROM range(50);
--= percentile_disc(array(0.1, 0.28, 0.56, 0.7)) WITHIN GROUP (ORDER BY id): array | approx_percentile(id, array(0, 0.1, 0.28, 0.56, 1), 10000): array | percentile((id / 10), array(0.13, 0.77), 1): array
--> [4.0,14.0,28.0,34.0] | [0,4,14,28,49] | [0.637,3.7730000000000006]
SELECT k, approx_percentile(y, 0.5), percentile_approx(x * 1.5, array(0.3, 0.9), 100), approx_percentile(date_add(DATE '2020-01-01', x), 0.6), approx_percentile(float(y), 0.99) FROM points WHERE k <> 'nan' GROUP BY k;
--= k: string | approx_percentile(y, 0.5, 10000): double | percentile_approx((x * 1.5), array(0.3, 0.9), 100): array | approx_percentile(date_add(DATE '2020-01-01', x), 0.6, 10000): date | approx_percentile(y, 0.99, 10000): float
--> one | 3 | [4.5,4.5] | 2020-01-04 | 3
--> usual | 4 | [4.5,60.0] | 2020-01-04 | 9.5
--> inf | 2 | [1.5,4.5] | 2020-01-03 | Infinity
--> none | NULL | NULL | NULL | NULL
--> flat | 0.1 | [1.5,6.0] | 2020-01-03 | 0.1
SELECT median(m), percentile(d, 0.3), approx_percentile(d, 0.3), typeof(median(m)), typeof(percentile(d, 0.3)), typeof(percentile_disc(0.5) WITHIN GROUP (ORDER BY d)) FROM VALUES (INTERVAL 1 MONTH, INTERVAL 1 DAY), (INTERVAL -4 MONTH, INTERVAL 2 DAY) AS t(m, d);
--= median(m): interval_year_month | percentile(d, 0.3, 1): interval_day_time | approx_percentile(d, 0.3, 10000): interval_day_time | typeof(median(m)): string | typeof(percentile(d, 0.3, 1)): string | typeof(percentile_disc(0.5) WITHIN GROUP (ORDER BY d)): string
--> -0-1 | 1 07:12:00.000000000 | 1 00:00:00.000000000 | interval year to month | interval day to second | interval day to second
SELECT approx_percentile(n, 0.5), approx_percentile(n + 0.123, 0.5), percentile_disc(0) WITHIN GROUP (ORDER BY n DESC) FROM VALUES (9007199254740993) AS t(n);
--= approx_percentile(n, 0.5, 10000): bigint | approx_percentile((n + 0.123), 0.5, 10000): decimal(24,3) | percentile_disc(0) WITHIN GROUP (ORDER BY n DESC): double
--> 9007199254740992 | 9007199254740994.000 | 9007199254740992
SELECT id, percentile_disc(array(0, 0.5, 1)) WITHIN GROUP (ORDER BY id DESC) OVER () AS a, percentile_cont(array(0, 0.25)) WITHIN GROUP (ORDER BY id DESC) OVER () AS b FROM range(1, 5);
--= id: bigint | a: array | b: array
--> 1 | [4.0,3.0,1.0] | [4.0,3.25]
--> 2 | [4.0,3.0,1.0] | [4.0,3.25]
--> 3 | [4.0,3.0,1.0] | [4.0,3.25]
--> 4 | [4.0,3.0,1.0] | [4.0,3.25]
SELECT DISTINCT skewness(id * id) OVER () AS a, kurtosis(id * id) OVER () AS b, round(kurtosis(id * id + 1e9) OVER (), 6) AS c FROM range(300);
--= a: double | b: double | c: double
--> 0.6406538860552142 | -0.8551972147110813 | -0.855197
SELECT percentile(id, array(0, 0.013, 0.5, 1), id % 4) FROM range(3000);
--= percentile(id, array(0, 0.013, 0.5, 1), (id % 4)): array
--> [1.0,39.0,1500.0,2999.0]
SELECT percentile(y, 1.5) FROM points;
--! DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE
SELECT percentile(y, NULL) FROM points;
--! DATATYPE_MISMATCH.UNEXPECTED_NULL
SELECT percentile(y, array(0.5, NULL)) FROM points;
--! DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
SELECT percentile(y, y) FROM points;
--! DATATYPE_MISMATCH.NON_FOLDABLE_INPUT
SELECT percentile(y, 0.5, -x) FROM points;
--! NEGATIVE_VALUES_IN_FREQUENCY_EXPRESSION
SELECT approx_percentile(y, 0.5, 0) FROM points;
--! DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE
SELECT percentile_cont(0.5) FROM points;
--! INVALID_WITHIN_GROUP_EXPRESSION.WITHIN_GROUP_MISSING
SELECT percentile_cont(0.5) WITHIN GROUP (ORDER BY x, y) FROM points;
--! INVALID_WITHIN_GROUP_EXPRESSION.WRONG_NUM_ORDERINGS
SELECT percentile_disc(0.5) WITHIN GROUP (ORDER BY x > 1) FROM points;
--! DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
SELECT median(y) OVER (ORDER BY x) FROM points;
--! INVALID_WINDOW_SPEC_FOR_AGGREGATION_FUNC
SET spark.sql.ansi.enabled = false;
--= key: string | value: string
--> spark.sql.ansi.enabled | false
SELECT corr(y, x), stddev(k) FROM points WHERE k = 'flat';
--= corr(y, x): double | stddev(k): double
--> NULL | NULL
SET spark.sql.legacy.statisticalAggregate = true;
--= key: string | value: string
--> spark.sql.legacy.statisticalAggregate | true
SELECT k, stddev(y), var_samp(x), var_pop(y), skewness(y), kurtosis(y), corr(y, x), covar_samp(y, x) FROM points WHERE k IN ('one', 'none', 'usual') GROUP BY k;
--= k: string | stddev(y): double | var_samp(x): double | var_pop(y): double | skewness(y): double | kurtosis(y): double | corr(y, x): double | covar_samp(y, x): double
--> usual | 3.248076353782343 | 261.7 | 8.440000000000001 | 0.1668867876327984 | -1.1094708115271446 | 0.9559925223049159 | 14.208333333333334
--> none | NULL | NULL | NULL | NULL | NULL | NULL | NULL
--> one | NaN | NaN | 0 | NaN | NaN | NaN | NaN
SET spark.sql.legacy.percentileDiscCalculation = true;
--= key: string | value: string
--> spark.sql.legacy.percentileDiscCalculation | true
SELECT percentile_disc(array(0.2, 0.5, 0.9)) WITHIN GROUP (ORDER BY id), percentile_disc(0.9) WITHIN GROUP (ORDER BY id DESC) FROM range(6);
--= percentile_disc(array(0.2, 0.5, 0.9)) WITHIN GROUP (ORDER BY id): array | percentile_disc(0.9) WITHIN GROUP (ORDER BY id DESC): double
--> [1.0,2.0,4.0] | 1
