CREATE TEMPORARY VIEW ints AS SELECT * FROM VALUES (1, array(3, 1, 3, 2), array(2, 5), 3), (2, array(NULL, 4, NULL, 1), array(NULL, 1, 9), -1), (3, array(), array(NULL), 1), (4, NULL, array(1), 2), (5, array(7), NULL, -4), (6, array(8, 9), array(), NULL) AS t(id, a, b, n);
--= ok
CREATE TEMPORARY VIEW floats AS SELECT * FROM VALUES (array(-0.0D, double('NaN'), 0.0D, NULL, double('NaN'), -1D), 0.0D), (array(0.0D, -0.0D, double('inf')), double('NaN')), (array(double('NaN')), double('NaN')), (array(-0.0D), 0.0D) AS t(a, x);
--= ok
CREATE TEMPORARY VIEW nested AS SELECT * FROM VALUES (array(array(1, NULL), array(1, 2), NULL, array(1, NULL), array()), array(1, NULL), array(struct(1, 'b'), struct(1, CAST(NULL AS STRING)), NULL, struct(CAST(NULL AS INT), CAST(NULL AS STRING)), struct(1, 'b'))), (array(array(2), array(0, 5)), array(9), array()), (NULL, NULL, NULL) AS t(a, x, s);
--= ok
SELECT id, array_contains(a, n), array_contains(a, 1L), array_position(a, n), array_position(a, 1), array_remove(a, n), array_remove(a, 1) FROM ints;
--= id: int | array_contains(a, n): boolean | array_contains(a, 1): boolean | array_position(a, n): bigint | array_position(a, 1): bigint | array_remove(a, n): array | array_remove(a, 1): array
--> 1 | true | true | 1 | 2 | [1,2] | [3,3,2]
--> 2 | NULL | true | 0 | 4 | [null,4,null,1] | [null,4,null]
--> 3 | false | false | 0 | 0 | [] | []
--> 4 | NULL | NULL | NULL | NULL | NULL | NULL
--> 5 | false | false | 0 | 0 | [7] | [7]
--> 6 | NULL | false | NULL | 0 | NULL | [8,9]
SELECT id, array_distinct(a), array_union(a, b), array_except(a, b), array_intersect(a, b), arrays_overlap(a, b), arrays_overlap(b, array(77)) FROM ints;
--= id: int | array_distinct(a): array | array_union(a, b): array | array_except(a, b): array | array_intersect(a, b): array | arrays_overlap(a, b): boolean | arrays_overlap(b, array(77)): boolean
--> 1 | [3,1,2] | [3,1,2,5] | [3,1] | [2] | true | false
--> 2 | [null,4,1] | [null,4,1,9] | [4] | [null,1] | true | NULL
--> 3 | [] | [null] | [] | [] | false | NULL
--> 4 | NULL | NULL | NULL | NULL | NULL | false
--> 5 | [7] | NULL | NULL | NULL | NULL | NULL
--> 6 | [8,9] | [8,9] | [8,9] | [] | false | false
SELECT array_contains(a, x), array_position(a, x), array_remove(a, x), array_distinct(a), array_except(a, array(x)), array_intersect(a, array(x)), arrays_overlap(a, array(x)) FROM floats;
--= array_contains(a, x): boolean | array_position(a, x): bigint | array_remove(a, x): array | array_distinct(a): array | array_except(a, array(x)): array | array_intersect(a, array(x)): array | arrays_overlap(a, array(x)): boolean
--> true | 1 | [NaN,null,NaN,-1.0] | [0.0,NaN,null,-1.0] | [NaN,null,-1.0] | [0.0] | true
--> false | 0 | [0.0,-0.0,Infinity] | [0.0,Infinity] | [0.0,Infinity] | [] | false
--> true | 1 | [] | [NaN] | [] | [NaN] | true
--> true | 1 | [] | [0.0] | [] | [0.0] | true
SELECT array_contains(a, x), array_position(a, x), array_remove(a, x), array_distinct(a), array_distinct(s), array_except(a, array(x)), arrays_overlap(a, array(x)), array_union(s, s) FROM nested;
--= array_contains(a, x): boolean | array_position(a, x): bigint | array_remove(a, x): array | array_distinct(a): array | array_distinct(s): array | array_except(a, array(x)): array | arrays_overlap(a, array(x)): boolean | array_union(s, s): array
--> true | 1 | [[1,2],null,[]] | [[1,null],[1,2],null,[]] | [{"col1":1,"col2":"b"},{"col1":1,"col2":null},null,{"col1":null,"col2":null}] | [[1,2],null,[]] | true | [{"col1":1,"col2":"b"},{"col1":1,"col2":null},null,{"col1":null,"col2":null}]
--> false | 0 | [[2],[0,5]] | [[2],[0,5]] | [] | [[2],[0,5]] | false | []
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
-- Long arrays are sorted rather than searched.
SELECT size(array_distinct(a)), slice(array_distinct(a), 1, 5), array_except(a, sequence(3, 900)), array_intersect(a, array(5, NULL, 2)) FROM (SELECT transform(sequence(1, n), x -> nullif(x * 37 % 101, 10)) AS a FROM VALUES (499), (501), (3000) AS t(n));
--= size(array_distinct(a)): int | slice(array_distinct(a), 1, 5): array | array_except(a, sequence(3, 900)): array | array_intersect(a, array(5, NULL, 2)): array
--> 101 | [37,74,null,47,84] | [null,2,1,0] | [null,2,5]
--> 101 | [37,74,null,47,84] | [null,2,1,0] | [null,2,5]
--> 101 | [37,74,null,47,84] | [null,2,1,0] | [null,2,5]
SELECT array_distinct(transform(sequence(1, 600), x -> array(nullif(x % 2, 0), CAST(x % 3 AS DOUBLE)))) AS r;
--= r: array
--> [[1.0,1.0],[null,2.0],[1.0,0.0],[null,1.0],[1.0,2.0],[null,0.0]]
SELECT size(array_distinct(sequence(1, 100000))) AS r;
--= r: int
--> 100000
SELECT id, array_remove(a, (SELECT max(n) FROM ints)) AS r, array_union(a, (SELECT array(max(n)) FROM ints)) AS u FROM ints;
--= id: int | r: array | u: array
--> 1 | [1,2] | [3,1,2]
--> 2 | [null,4,null,1] | [null,4,1,3]
--> 3 | [] | [3]
--> 4 | NULL | NULL
--> 5 | [7] | [7,3]
--> 6 | [8,9] | [8,9,3]
SELECT array_contains(a, NULL) FROM ints;
--! DATATYPE_MISMATCH.NULL_TYPE
SELECT array_contains(a, 'x') FROM ints;
--! DATATYPE_MISMATCH.ARRAY_FUNCTION_DIFF_TYPES
SELECT array_union(a, array('x')) FROM ints;
--! DATATYPE_MISMATCH.BINARY_ARRAY_DIFF_TYPES
SELECT array_distinct(array(map(1, 2)));
--! DATATYPE_MISMATCH.INVALID_ORDERING_TYPE
