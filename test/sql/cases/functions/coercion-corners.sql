-- An INT element and a FLOAT meet as FLOAT, even in ANSI mode.
SELECT array_insert(a, 2, f), array_append(a, f), array_union(a, array(f)), array_contains(array(16777217), 16777216F), element_at(map(16777217, 'x'), 16777216F), map_contains_key(map(16777217, 'x'), 16777216F) FROM VALUES (array(4), 0.1F) t(a, f);
--= array_insert(a, 2, f): array | array_append(a, f): array | array_union(a, array(f)): array | array_contains(array(16777217), 1.6777216E7): boolean | element_at(map(16777217, x), 1.6777216E7): string | map_contains_key(map(16777217, x), 1.6777216E7): boolean
--> [4.0,0.1] | [4.0,0.1] | [4.0,0.1] | true | x | true
SELECT covar_samp(x, y), covar_pop(y, x) FROM (SELECT /*+ COALESCE(1) */ * FROM VALUES (1D, 1D), (-7D, 2.5D), (-7D, double('-Infinity')) t(x, y));
--= covar_samp(x, y): double | covar_pop(y, x): double
--> NaN | NaN
SELECT and(true, true, true);
--! WRONG_NUM_ARGS.WITHOUT_SUGGESTION
SELECT soundex(1.5);
--! DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
SELECT str_to_map(1);
--! DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
SELECT mask('a', upperChar => 'A', lowerChar => 'b', digitChar => 'c', otherChar => 'd', nothing => 'e');
--! UNRECOGNIZED_PARAMETER_NAME
SET spark.sql.ansi.enabled = false;
--= key: string | value: string
--> spark.sql.ansi.enabled | false
SELECT timestamp(d) FROM VALUES (99999999999999999999.999999999999999999) t(d);
--= d: timestamp
--> -78449-06-15 02:58:04.596224
SELECT CAST(1.5 AS DATE);
--! DATATYPE_MISMATCH.CAST_WITHOUT_SUGGESTION
SELECT variance(x), stddev_pop(x) FROM (SELECT /*+ COALESCE(1) */ * FROM VALUES (2.5D), (1E308D), (0D) t(x));
--= variance(x): double | stddev_pop(x): double
--> NaN | NaN
