CREATE TEMPORARY VIEW items AS SELECT /*+ COALESCE(1) */ * FROM VALUES (1, 1, NULL, NULL), (1, 2, 6, 'b'), (1, 3, 3, 'é'), (1, 4, 6, ''), (1, 5, NULL, 'b'), (2, 6, -7, 'z'), (3, 7, NULL, NULL) AS t(k, id, n, s);
--= ok
SELECT k, first(n), first(n, true), last(n), last_value(n) IGNORE NULLS, any_value(n, true), first(n) FILTER (WHERE id > 2), min_by(s, id), max_by(n, id), max_by(id, array(n, id)) FROM items GROUP BY k;
--= k: int | first(n): int | first(n): int | last(n): int | last(n): int | any_value(n): int | first(n) FILTER (WHERE (id > 2)): int | min_by(s, id): string | max_by(n, id): int | max_by(id, array(n, id)): int
--> 1 | NULL | 6 | NULL | 6 | 6 | 3 | NULL | NULL | 4
--> 2 | -7 | -7 | -7 | -7 | -7 | -7 | z | -7 | 6
--> 3 | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | 7
SELECT id, first(n) IGNORE NULLS OVER w AS a, last(n, true) OVER w AS b, last(n) OVER w AS c, collect_list(n) OVER w AS d, size(collect_set(n) OVER w) AS e, count_if(n > 3) OVER w AS f, max_by(s, id) OVER w AS g, listagg(s, '+') OVER w AS h, bit_xor(n) OVER w AS i, mode(n, true) OVER w AS j, approx_count_distinct(n) OVER w AS l FROM items WINDOW w AS (ORDER BY id ROWS BETWEEN 2 PRECEDING AND 1 PRECEDING);
--= id: int | a: int | b: int | c: int | d: array | e: int | f: bigint | g: string | h: string | i: int | j: int | l: bigint
--> 1 | NULL | NULL | NULL | [] | 0 | 0 | NULL | NULL | NULL | NULL | 0
--> 2 | NULL | NULL | NULL | [] | 0 | 0 | NULL | NULL | NULL | NULL | 0
--> 3 | 6 | 6 | 6 | [6] | 1 | 1 | b | b | 6 | 6 | 1
--> 4 | 6 | 3 | 3 | [6,3] | 2 | 1 | é | b+é | 5 | 3 | 2
--> 5 | 3 | 6 | 6 | [3,6] | 2 | 1 | "" | é+ | 5 | 3 | 2
--> 6 | 6 | 6 | NULL | [6] | 1 | 1 | b | +b | 6 | 6 | 1
--> 7 | -7 | -7 | -7 | [-7] | 1 | 0 | z | b+z | -7 | -7 | 1
SELECT k, count_if(n > 3), count_if(DISTINCT n > 3), every(n > 3), some(n > 3), bit_and(n), bit_or(n), bit_xor(n), bit_xor(DISTINCT n) FROM items GROUP BY k;
--= k: int | count_if((n > 3)): bigint | count_if(DISTINCT (n > 3)): bigint | every((n > 3)): boolean | some((n > 3)): boolean | bit_and(n): int | bit_or(n): int | bit_xor(n): int | bit_xor(DISTINCT n): int
--> 1 | 2 | 1 | false | true | 2 | 7 | 3 | 5
--> 3 | 0 | 0 | NULL | NULL | NULL | NULL | NULL | NULL
--> 2 | 0 | 0 | false | false | -7 | -7 | -7 | -7
SELECT k, sort_array(array_agg(DISTINCT n)) FROM items GROUP BY k;
--= k: int | sort_array(collect_list(DISTINCT n), true): array
--> 1 | [3,6]
--> 2 | [-7]
--> 3 | []
SELECT k, collect_list(n), sort_array(collect_set(s)), collect_list(struct(n)) FILTER (WHERE id < 3) FROM items GROUP BY k;
--= k: int | collect_list(n): array | sort_array(collect_set(s), true): array | collect_list(struct(n)) FILTER (WHERE (id < 3)): array
--> 1 | [6,3,6] | ["","b","é"] | [{"n":null},{"n":6}]
--> 2 | [-7] | ["z"] | []
--> 3 | [] | [] | []
SELECT first(n), count_if(n > 1), bool_or(n > 1), collect_list(n), collect_set(n), listagg(s), mode(n), max_by(n, id), approx_count_distinct(n), histogram_numeric(n, 2), bitmap_count(bitmap_construct_agg(n)), bitmap_count(bitmap_and_agg(binary(s))) FROM items WHERE id < 0;
--= first(n): int | count_if((n > 1)): bigint | bool_or((n > 1)): boolean | collect_list(n): array | collect_set(n): array | listagg(s, NULL): string | mode(n): int | max_by(n, id): int | approx_count_distinct(n): bigint | histogram_numeric(n, 2): array | bitmap_count(bitmap_construct_agg(n)): bigint | bitmap_count(bitmap_and_agg(s)): bigint
--> NULL | 0 | NULL | [] | [] | NULL | NULL | NULL | 0 | NULL | 0 | 32768
SELECT k, listagg(s), string_agg(n, NULL) FROM items GROUP BY k;
--= k: int | listagg(s, NULL): string | string_agg(n, NULL): string
--> 1 | béb | 636
--> 2 | z | -7
--> 3 | NULL | NULL
SELECT k, string_agg(s, ', ') WITHIN GROUP (ORDER BY n DESC, id), listagg(DISTINCT s, '|') WITHIN GROUP (ORDER BY s DESC), listagg(binary(s), X'00') WITHIN GROUP (ORDER BY id) FROM items GROUP BY k;
--= k: int | listagg(s, , ) WITHIN GROUP (ORDER BY n DESC NULLS LAST, id ASC NULLS FIRST): string | listagg(DISTINCT s, |) WITHIN GROUP (ORDER BY s DESC NULLS LAST): string | listagg(s, X'00') WITHIN GROUP (ORDER BY id ASC NULLS FIRST): binary
--> 1 | b, , é, b | é|b| | X'6200C3A9000062'
--> 2 | z | z | X'7A'
--> 3 | NULL | NULL | NULL
SELECT id, listagg(s, '.') WITHIN GROUP (ORDER BY id DESC) OVER (PARTITION BY k) AS joined FROM items;
--= id: int | joined: string
--> 1 | b..é.b
--> 2 | b..é.b
--> 3 | b..é.b
--> 4 | b..é.b
--> 5 | b..é.b
--> 6 | z
--> 7 | NULL
SELECT k, mode(n), mode(id, true), mode() WITHIN GROUP (ORDER BY id DESC), mode() WITHIN GROUP (ORDER BY s) FILTER (WHERE id < 5), mode(array(n), true) FROM items GROUP BY k;
--= k: int | mode(n): int | mode() WITHIN GROUP (ORDER BY id DESC): int | mode() WITHIN GROUP (ORDER BY id): int | mode() WITHIN GROUP (ORDER BY s DESC) FILTER (WHERE (id < 5)): string | mode() WITHIN GROUP (ORDER BY array(n) DESC): array
--> 1 | 6 | 1 | 5 | "" | [null]
--> 2 | -7 | 6 | 6 | NULL | [-7]
--> 3 | NULL | 7 | 7 | NULL | [null]
SELECT approx_count_distinct(id % 30), approx_count_distinct(string(id % 900)), approx_count_distinct(id), approx_count_distinct(id / 7, 0.01), approx_count_distinct(id, 0.3) FROM range(6000);
--= approx_count_distinct((id % 30)): bigint | approx_count_distinct((id % 900)): bigint | approx_count_distinct(id): bigint | approx_count_distinct((id / 7)): bigint | approx_count_distinct(id): bigint
--> 30 | 890 | 5396 | 6045 | 6358
SELECT k, histogram_numeric(id, 2), histogram_numeric(n * 1.5, 3), histogram_numeric(date_add(DATE '2020-01-01', id), 2) FROM items GROUP BY k;
--= k: int | histogram_numeric(id, 2): array | histogram_numeric((n * 1.5), 3): array | histogram_numeric(date_add(DATE '2020-01-01', id), 2): array
--> 1 | [{"x":2,"y":3.0},{"x":4,"y":2.0}] | [{"x":4.5,"y":1.0},{"x":9.0,"y":2.0}] | [{"x":2020-01-03,"y":3.0},{"x":2020-01-05,"y":2.0}]
--> 2 | [{"x":6,"y":1.0}] | [{"x":-10.5,"y":1.0}] | [{"x":2020-01-07,"y":1.0}]
--> 3 | [{"x":7,"y":1.0}] | NULL | [{"x":2020-01-08,"y":1.0}]
SELECT histogram_numeric(double(id * id % 17), 4) FROM range(0, 40, 1, 1);
--= histogram_numeric(((id * id) % 17), 4): array
--> [{"x":1.0833333333333333,"y":12.0},{"x":4.0,"y":5.0},{"x":8.500000000000002,"y":10.0},{"x":14.769230769230766,"y":13.0}]
SELECT n, bitmap_bucket_number(n), bitmap_bit_position(n) FROM VALUES (0), (1), (32768), (32769), (-1), (-32768), (-9223372036854775808), (NULL) AS t(n);
--= n: bigint | bitmap_bucket_number(n): bigint | bitmap_bit_position(n): bigint
--> 0 | 0 | 0
--> 1 | 1 | 0
--> 32768 | 1 | 32767
--> 32769 | 2 | 0
--> -1 | 0 | 1
--> -32768 | -1 | 0
--> -9223372036854775808 | -281474976710656 | 0
--> NULL | NULL | NULL
SELECT k, substr(hex(bitmap_construct_agg(id * 3)), 1, 8), substr(hex(bitmap_or_agg(binary(s))), 1, 6), bitmap_count(bitmap_and_agg(binary(s))), sum(bitmap_count(binary(s))) FROM items GROUP BY k;
--= k: int | substr(hex(bitmap_construct_agg((id * 3))), 1, 8): string | substr(hex(bitmap_or_agg(s)), 1, 6): string | bitmap_count(bitmap_and_agg(s)): bigint | sum(bitmap_count(s)): bigint
--> 1 | 48920000 | E3A900 | 0 | 14
--> 2 | 00000400 | 7A0000 | 5 | 5
--> 3 | 00002000 | 000000 | 32768 | NULL
SELECT bitmap_construct_agg(n) FROM items;
--! INVALID_BITMAP_POSITION
SELECT first(n, 1) FROM items;
--! INVALID_REQUEST
SELECT collect_set(map(id, n)) FROM items;
--! DATATYPE_MISMATCH.UNSUPPORTED_INPUT_TYPE
SELECT max_by(id, map(id, n)) FROM items;
--! DATATYPE_MISMATCH.INVALID_ORDERING_TYPE
SELECT collect_list(n) IGNORE NULLS FROM items;
--! INVALID_SQL_SYNTAX.FUNCTION_WITH_UNSUPPORTED_SYNTAX
SELECT listagg(s, s) FROM items;
--! DATATYPE_MISMATCH.NON_FOLDABLE_INPUT
SELECT listagg(s, X'00') FROM items;
--! DATATYPE_MISMATCH.DATA_DIFF_TYPES
SELECT listagg(DISTINCT s) WITHIN GROUP (ORDER BY id) FROM items;
--! INVALID_WITHIN_GROUP_EXPRESSION.MISMATCH_WITH_DISTINCT_INPUT
SELECT listagg(s) WITHIN GROUP (ORDER BY id) OVER (ORDER BY id) FROM items;
--! INVALID_WINDOW_SPEC_FOR_AGGREGATION_FUNC
SELECT mode(DISTINCT n) FROM items;
--! INVALID_WITHIN_GROUP_EXPRESSION.DISTINCT_UNSUPPORTED
SELECT mode() FROM items;
--! INVALID_WITHIN_GROUP_EXPRESSION.WITHIN_GROUP_MISSING
SELECT mode(n) WITHIN GROUP (ORDER BY n) FROM items;
--! INVALID_WITHIN_GROUP_EXPRESSION.WRONG_NUM_ORDERINGS
SELECT mode(n, NULL) FROM items;
--! DATATYPE_MISMATCH.UNEXPECTED_NULL
SELECT approx_count_distinct(n, 0.5) FROM items;
--! FAILED_FUNCTION_CALL
SELECT histogram_numeric(n, 1) FROM items;
--! DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE
SELECT listagg(DISTINCT s, '/') FROM VALUES ('p'), ('p'), ('q'), (NULL), ('r') AS t(s);
--= listagg(DISTINCT s, /): string
--> p/q/r
