CREATE TEMPORARY VIEW doubles AS SELECT * FROM VALUES (0D), (-0.0D), (1e-18D), (0.5D), (1D), (-1D), (27D), (-2.5D), (-1e10D), (1e300D), (double('inf')), (double('-inf')), (double('nan')), (NULL) AS t(x);
--= ok
SELECT x, sin(x), cos(x), tan(x), cot(x), sec(x), csc(x), asin(x), acos(x), atan(x), atan2(x, -1), degrees(x), radians(x) FROM doubles;
--= x: double | SIN(x): double | COS(x): double | TAN(x): double | COT(x): double | SEC(x): double | CSC(x): double | ASIN(x): double | ACOS(x): double | ATAN(x): double | ATAN2(x, -1): double | DEGREES(x): double | RADIANS(x): double
--> 0 | 0 | 1 | 0 | Infinity | 1 | Infinity | 0 | 1.5707963267948966 | 0 | 3.141592653589793 | 0 | 0
--> -0 | -0 | 1 | -0 | -Infinity | 1 | -Infinity | -0 | 1.5707963267948966 | -0 | 3.141592653589793 | -0 | -0
--> 1e-18 | 1e-18 | 1 | 1e-18 | 999999999999999900 | 1 | 999999999999999900 | 1e-18 | 1.5707963267948966 | 1e-18 | 3.141592653589793 | 5.729577951308232e-17 | 1.7453292519943297e-20
--> 0.5 | 0.479425538604203 | 0.8775825618903728 | 0.5463024898437905 | 1.830487721712452 | 1.139493927324549 | 2.085829642933488 | 0.5235987755982989 | 1.0471975511965979 | 0.4636476090008061 | 2.677945044588987 | 28.64788975654116 | 0.008726646259971648
--> 1 | 0.8414709848078965 | 0.5403023058681398 | 1.5574077246549023 | 0.6420926159343306 | 1.8508157176809255 | 1.1883951057781212 | 1.5707963267948966 | 0 | 0.7853981633974483 | 2.356194490192345 | 57.29577951308232 | 0.017453292519943295
--> -1 | -0.8414709848078965 | 0.5403023058681398 | -1.5574077246549023 | -0.6420926159343306 | 1.8508157176809255 | -1.1883951057781212 | -1.5707963267948966 | 3.141592653589793 | -0.7853981633974483 | -2.356194490192345 | -57.29577951308232 | -0.017453292519943295
--> 27 | 0.956375928404503 | -0.2921388087338362 | -3.273703800428119 | -0.305464410026718 | -3.423030320189629 | 1.0456139372602924 | NaN | NaN | 1.5337762109209665 | 1.6078164426688268 | 1546.9860468532227 | 0.47123889803846897
--> -2.5 | -0.5984721441039564 | -0.8011436155469337 | 0.7470222972386603 | 1.3386481283041514 | -1.2482156514688179 | -1.67092154555868 | NaN | NaN | -1.1902899496825317 | -1.9513027039072617 | -143.2394487827058 | -0.04363323129985824
--> -10000000000 | 0.4875060250875107 | 0.873119622676856 | 0.5583496378112418 | 1.790992475467611 | 1.1453184352152657 | 2.0512566994848793 | NaN | NaN | -1.5707963266948965 | -1.5707963268948968 | -572957795130.8232 | -174532925.19943297
--> 1e+300 | -0.8178819121159085 | -0.5753861119575491 | 1.4214488238747245 | 0.7035075643976418 | -1.737963394003118 | -1.2226703943273929 | NaN | NaN | 1.5707963267948966 | 1.5707963267948968 | 5.729577951308233e+301 | 1.7453292519943297e+298
--> Infinity | NaN | NaN | NaN | NaN | NaN | NaN | NaN | NaN | 1.5707963267948966 | 1.5707963267948966 | Infinity | Infinity
--> -Infinity | NaN | NaN | NaN | NaN | NaN | NaN | NaN | NaN | -1.5707963267948966 | -1.5707963267948966 | -Infinity | -Infinity
--> NaN | NaN | NaN | NaN | NaN | NaN | NaN | NaN | NaN | NaN | NaN | NaN | NaN
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
SELECT x, sinh(x), cosh(x), tanh(x), asinh(x), acosh(x), atanh(x), string(signum(x)) FROM doubles;
--= x: double | SINH(x): double | COSH(x): double | TANH(x): double | ASINH(x): double | ACOSH(x): double | ATANH(x): double | SIGNUM(x): string
--> 0 | 0 | 1 | 0 | 0 | NaN | 0 | 0.0
--> -0 | -0 | 1 | -0 | 0 | NaN | -0 | -0.0
--> 1e-18 | 1e-18 | 1 | 1e-18 | 0 | NaN | 1e-18 | 1.0
--> 0.5 | 0.5210953054937474 | 1.1276259652063807 | 0.46211715726000974 | 0.48121182505960347 | NaN | 0.5493061443340548 | 1.0
--> 1 | 1.1752011936438014 | 1.543080634815244 | 0.7615941559557649 | 0.8813735870195429 | 0 | Infinity | 1.0
--> -1 | -1.1752011936438014 | 1.543080634815244 | -0.7615941559557649 | -0.8813735870195428 | NaN | -Infinity | -1.0
--> 27 | 266024120300.89932 | 266024120300.89932 | 1 | 3.989326805819546 | 3.988640934494432 | NaN | 1.0
--> -2.5 | -6.0502044810397875 | 6.132289479663686 | -0.9866142981514303 | -1.6472311463710965 | NaN | NaN | -1.0
--> -10000000000 | -Infinity | Infinity | -1 | -Infinity | NaN | NaN | -1.0
--> 1e+300 | Infinity | Infinity | 1 | 691.4686750787736 | 691.4686750787736 | NaN | 1.0
--> Infinity | Infinity | Infinity | 1 | Infinity | Infinity | NaN | 1.0
--> -Infinity | -Infinity | Infinity | -1 | -Infinity | NaN | NaN | -1.0
--> NaN | NaN | NaN | NaN | NaN | NaN | NaN | NaN
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
SELECT x, ln(x), log(x), log(x, 8), log(2, x), log2(x), log10(x), log1p(x), exp(x), expm1(x) FROM doubles;
--= x: double | ln(x): double | LOG(E(), x): double | LOG(x, 8): double | LOG(2, x): double | LOG2(x): double | LOG10(x): double | LOG1P(x): double | EXP(x): double | EXPM1(x): double
--> 0 | NULL | NULL | NULL | NULL | NULL | NULL | 0 | 1 | 0
--> -0 | NULL | NULL | NULL | NULL | NULL | NULL | -0 | 1 | -0
--> 1e-18 | -41.44653167389282 | -41.44653167389282 | -0.050171665943996864 | -59.794705707972525 | -59.794705707972525 | -18 | 1e-18 | 1 | 1e-18
--> 0.5 | -0.6931471805599453 | -0.6931471805599453 | -3 | -1 | -1 | -0.3010299956639812 | 0.4054651081081644 | 1.6487212707001282 | 0.6487212707001282
--> 1 | 0 | 0 | Infinity | 0 | 0 | 0 | 0.6931471805599453 | 2.7182818284590455 | 1.718281828459045
--> -1 | NULL | NULL | NULL | NULL | NULL | NULL | NULL | 0.36787944117144233 | -0.6321205588285577
--> 27 | 3.295836866004329 | 3.295836866004329 | 0.6309297535714574 | 4.754887502163469 | 4.754887502163469 | 1.4313637641589874 | 3.332204510175204 | 532048240601.79865 | 532048240600.79865
--> -2.5 | NULL | NULL | NULL | NULL | NULL | NULL | NULL | 0.0820849986238988 | -0.9179150013761013
--> -10000000000 | NULL | NULL | NULL | NULL | NULL | NULL | NULL | 0 | -1
--> 1e+300 | 690.7755278982137 | 690.7755278982137 | 0.0030102999566398118 | 996.5784284662087 | 996.5784284662087 | 300 | 690.7755278982137 | Infinity | Infinity
--> Infinity | Infinity | Infinity | 0 | Infinity | Infinity | Infinity | Infinity | Infinity | Infinity
--> -Infinity | NULL | NULL | NULL | NULL | NULL | NULL | NULL | 0 | -1
--> NaN | NaN | NaN | NaN | NaN | NaN | NaN | NaN | NaN | NaN
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
SELECT x, sqrt(x), cbrt(x), pow(x, 2), power(-1, x), pow(1, x), pow(x, 0), pow(x, -0.5), hypot(x, x), hypot(x, NULL), hypot(1e-200, x) FROM doubles;
--= x: double | SQRT(x): double | CBRT(x): double | pow(x, 2): double | POWER(-1, x): double | pow(1, x): double | pow(x, 0): double | pow(x, -0.5): double | HYPOT(x, x): double | HYPOT(x, NULL): double | HYPOT(1.0E-200, x): double
--> 0 | 0 | 0 | 0 | 1 | 1 | 1 | Infinity | 0 | NULL | 1e-200
--> -0 | -0 | -0 | 0 | 1 | 1 | 1 | Infinity | 0 | NULL | 1e-200
--> 1e-18 | 1e-9 | 0.000001 | 1.0000000000000001e-36 | NaN | 1 | 1 | 1000000000 | 1.414213562373095e-18 | NULL | 1e-18
--> 0.5 | 0.7071067811865476 | 0.7937005259840998 | 0.25 | NaN | 1 | 1 | 1.414213562373095 | 0.7071067811865476 | NULL | 0.5
--> 1 | 1 | 1 | 1 | -1 | 1 | 1 | 1 | 1.4142135623730951 | NULL | 1
--> -1 | NaN | -1 | 1 | -1 | 1 | 1 | NaN | 1.4142135623730951 | NULL | 1
--> 27 | 5.196152422706632 | 3 | 729 | -1 | 1 | 1 | 0.19245008972987526 | 38.18376618407357 | NULL | 27
--> -2.5 | NaN | -1.3572088082974532 | 6.25 | NaN | 1 | 1 | NaN | 3.5355339059327378 | NULL | 2.5
--> -10000000000 | NaN | -2154.4346900318837 | 100000000000000000000 | 1 | 1 | 1 | NaN | 14142135623.730951 | NULL | 10000000000
--> 1e+300 | 1e+150 | 1e+100 | Infinity | 1 | 1 | 1 | 1e-150 | 1.4142135623730952e+300 | NULL | 1e+300
--> Infinity | Infinity | Infinity | Infinity | NaN | NaN | 1 | 0 | Infinity | NULL | Infinity
--> -Infinity | NaN | -Infinity | Infinity | NaN | NaN | 1 | 0 | Infinity | NULL | Infinity
--> NaN | NaN | NaN | NaN | NaN | NaN | 1 | NaN | NaN | NULL | NaN
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
SELECT count_if(cbrt(id * id * id) <> id) AS cubes, count_if(log10(pow(10, id % 20)) <> id % 20) AS tens FROM range(3000);
--= cubes: bigint | tens: bigint
--> 0 | 0
SELECT x, width_bucket(x, 0, 30, 4), width_bucket(x, 27, -1, 7), width_bucket(1, x, 2, 3), width_bucket(1, 0, 2, try_cast(x AS INT)) FROM doubles;
--= x: double | width_bucket(x, 0, 30, 4): bigint | width_bucket(x, 27, -1, 7): bigint | width_bucket(1, x, 2, 3): bigint | width_bucket(1, 0, 2, TRY_CAST(x AS INT)): bigint
--> 0 | 1 | 7 | 2 | NULL
--> -0 | 1 | 7 | 2 | NULL
--> 1e-18 | 1 | 7 | 2 | NULL
--> 0.5 | 1 | 7 | 2 | NULL
--> 1 | 1 | 7 | 1 | 1
--> -1 | 0 | 8 | 3 | NULL
--> 27 | 4 | 1 | 4 | 14
--> -2.5 | 0 | 8 | 3 | NULL
--> -10000000000 | 0 | 8 | 3 | NULL
--> 1e+300 | 5 | 0 | 4 | NULL
--> Infinity | 5 | 0 | NULL | NULL
--> -Infinity | 0 | 8 | NULL | NULL
--> NaN | NULL | NULL | NULL | NULL
--> NULL | NULL | NULL | NULL | NULL
SELECT width_bucket(m, INTERVAL 0 YEAR, INTERVAL 5 YEAR, 5), width_bucket(d, INTERVAL 0 DAY, INTERVAL 2 DAY, 48), sign(m), sign(d) FROM VALUES (INTERVAL 30 MONTH, INTERVAL -1 HOUR), (NULL, INTERVAL 7 HOUR) AS t(m, d);
--= width_bucket(m, INTERVAL '0' YEAR, INTERVAL '5' YEAR, 5): bigint | width_bucket(d, INTERVAL '0' DAY, INTERVAL '2' DAY, 48): bigint | sign(m): double | sign(d): double
--> 3 | 0 | 1 | -1
--> NULL | 8 | NULL | 1
SELECT n, factorial(n), bin(n), hex(n), bit_count(n), bit_count(n > 0), bit_get(n, 31), getbit(n, 0) FROM VALUES (0), (20), (21), (-1), (NULL) AS t(n);
--= n: int | factorial(n): bigint | bin(n): string | hex(n): string | bit_count(n): int | bit_count((n > 0)): int | bit_get(n, 31): tinyint | getbit(n, 0): tinyint
--> 0 | 1 | 0 | 0 | 0 | 0 | 0 | 0
--> 20 | 2432902008176640000 | 10100 | 14 | 2 | 1 | 0 | 0
--> 21 | NULL | 10101 | 15 | 3 | 1 | 0 | 1
--> -1 | NULL | 1111111111111111111111111111111111111111111111111111111111111111 | FFFFFFFFFFFFFFFF | 64 | 0 | 1 | 1
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
SELECT bit_get(n, p) FROM VALUES (NULL, 9), (-1Y, 7), (1Y, NULL) AS t(n, p);
--= bit_get(n, p): tinyint
--> NULL
--> 1
--> NULL
SELECT bit_get(n, p) FROM VALUES (1Y, 8) AS t(n, p);
--! INVALID_PARAMETER_VALUE.BIT_POSITION_RANGE
SELECT s, hex(s), unhex(s), hex(binary(s)) FROM VALUES (''), ('aB1'), ('é'), ('0x'), (NULL) AS t(s);
--= s: string | hex(s): string | unhex(s): binary | hex(s): string
--> "" | "" | X'' | ""
--> aB1 | 614231 | X'0AB1' | 614231
--> é | C3A9 | NULL | C3A9
--> 0x | 3078 | NULL | 3078
--> NULL | NULL | NULL | NULL
SELECT s, conv(s, 16, 10), conv(s, 16, -10), conv(s, 10, 2), conv(s, 1, 10), conv(s, -16, 10) FROM VALUES (''), (' 1f '), ('-12'), ('-'), ('z'), ('1é2'), ('ffffffffffffffff'), ('-8000000000000001'), (NULL) AS t(s);
--= s: string | conv(s, 16, 10): string | conv(s, 16, -10): string | conv(s, 10, 2): string | conv(s, 1, 10): string | conv(s, -16, 10): string
--> "" | NULL | NULL | NULL | NULL | NULL
--> " 1f " | 31 | 31 | 1 | NULL | NULL
--> -12 | 18446744073709551598 | -18 | 1111111111111111111111111111111111111111111111111111111111110100 | NULL | NULL
--> - | 0 | -0 | 0 | NULL | NULL
--> z | 0 | 0 | 0 | NULL | NULL
--> 1é2 | 1 | 1 | 1 | NULL | NULL
--> ffffffffffffffff | 18446744073709551615 | -1 | 0 | NULL | NULL
--> -8000000000000001 | 18446744073709551615 | -9223372036854775807 | 1111111111100011100101000000101011011001110010111111111111111111 | NULL | NULL
--> NULL | NULL | NULL | NULL | NULL | NULL
SELECT conv(s, 16, 10) FROM VALUES ('10000000000000000') AS t(s);
--! ARITHMETIC_OVERFLOW
SELECT id, rand(7), randn(-7L), random(NULL), uniform(-5, 5, 7), uniform(0.5, 2.25, 7), uniform(0, 1F, 7) FROM range(0, 5, 1, 1);
--= id: bigint | rand(7): double | randn(-7): double | rand(NULL): double | uniform(-5, 5, 7): int | uniform(0.5, 2.25, 7): decimal(3,2) | uniform(0, 1.0, 7): float
--> 0 | 0.28188121484885875 | 0.4619726516798273 | 0.7604953758285915 | -2 | 0.99 | 0.2818812
--> 1 | 0.45998819035056326 | -1.0503269118353464 | 0.5234194256885571 | 0 | 1.30 | 0.45998818
--> 2 | 0.7690971666031955 | -0.955938814349464 | 0.0953472826424725 | 2 | 1.85 | 0.76909715
--> 3 | 0.6631414615273216 | -1.778439323549321 | 0.3163249920547614 | 1 | 1.66 | 0.6631415
--> 4 | 0.520550428327607 | -1.0735746557727288 | 0.7141011170991605 | 0 | 1.41 | 0.52055043
SELECT min(r) >= 0 AND max(r) < 1 AND count(DISTINCT r) > 4990 AS even, abs(avg(g)) < 0.2 AND abs(stddev(g) - 1) < 0.2 AS normal, min(u), max(u) FROM (SELECT rand() AS r, randn() AS g, uniform(3, 6) AS u FROM range(5000));
--= even: boolean | normal: boolean | min(u): int | max(u): int
--> true | true | 3 | 5
SELECT rand(id) FROM range(1);
--! SEED_EXPRESSION_IS_UNFOLDABLE
SELECT rand('1');
--! DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
SELECT uniform(id, 2) FROM range(1);
--! DATATYPE_MISMATCH.NON_FOLDABLE_INPUT
SET spark.sql.ansi.enabled = false;
--= key: string | value: string
--> spark.sql.ansi.enabled | false
SELECT conv(s, 16, 10), conv(s, 16, -10), sqrt(s), hex(1.5) FROM VALUES ('1000000000000000a') AS t(s);
--= conv(s, 16, 10): string | conv(s, 16, -10): string | SQRT(s): double | hex(1.5): string
--> 18446744073709551615 | -1 | NULL | 1
