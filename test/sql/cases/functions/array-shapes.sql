CREATE TEMPORARY VIEW ints AS SELECT * FROM VALUES (1, array(3, 1, 3, 2), array(2, 5), 3), (2, array(NULL, 4, NULL, 1), array(NULL, 1, 9), -1), (3, array(), array(NULL), 1), (4, NULL, array(1), 2), (5, array(7), NULL, -4), (6, array(8, 9), array(), NULL) AS t(id, a, b, n);
--= ok
CREATE TEMPORARY VIEW nested AS SELECT * FROM VALUES (array(array(1, NULL), array(1, 2), NULL, array(1, NULL), array()), array(1, NULL), array(struct(1, 'b'), struct(1, CAST(NULL AS STRING)), NULL, struct(CAST(NULL AS INT), CAST(NULL AS STRING)), struct(1, 'b'))), (array(array(2), array(0, 5)), array(9), array()), (NULL, NULL, NULL) AS t(a, x, s);
--= ok
SELECT id, concat(a, b), a || b, reverse(a), array_compact(a), flatten(array(a, b)), arrays_zip(a, b), array_repeat(a, n), array_repeat(n, 2) FROM ints;
--= id: int | concat(a, b): array | concat(a, b): array | reverse(a): array | array_compact(a): array | flatten(array(a, b)): array | arrays_zip(a, b): array | array_repeat(a, n): array | array_repeat(n, 2): array
--> 1 | [3,1,3,2,2,5] | [3,1,3,2,2,5] | [2,3,1,3] | [3,1,3,2] | [3,1,3,2,2,5] | [{"a":3,"b":2},{"a":1,"b":5},{"a":3,"b":null},{"a":2,"b":null}] | [[3,1,3,2],[3,1,3,2],[3,1,3,2]] | [3,3]
--> 2 | [null,4,null,1,null,1,9] | [null,4,null,1,null,1,9] | [1,null,4,null] | [4,1] | [null,4,null,1,null,1,9] | [{"a":null,"b":null},{"a":4,"b":1},{"a":null,"b":9},{"a":1,"b":null}] | [] | [-1,-1]
--> 3 | [null] | [null] | [] | [] | [null] | [{"a":null,"b":null}] | [[]] | [1,1]
--> 4 | NULL | NULL | NULL | NULL | NULL | NULL | [null,null] | [2,2]
--> 5 | NULL | NULL | [7] | [7] | NULL | NULL | [] | [-4,-4]
--> 6 | [8,9] | [8,9] | [9,8] | [8,9] | [8,9] | [{"a":8,"b":null},{"a":9,"b":null}] | NULL | [null,null]
SELECT id, array_append(a, n), array_prepend(a, n), array_insert(a, n, 0), array_insert(a, -2, n), array_insert(a, 6, 0L) FROM ints;
--= id: int | array_append(a, n): array | array_prepend(a, n): array | array_insert(a, n, 0): array | array_insert(a, -2, n): array | array_insert(a, 6, 0): array
--> 1 | [3,1,3,2,3] | [3,3,1,3,2] | [3,1,0,3,2] | [3,1,3,3,2] | [3,1,3,2,null,0]
--> 2 | [null,4,null,1,-1] | [-1,null,4,null,1] | [null,4,null,1,0] | [null,4,null,-1,1] | [null,4,null,1,null,0]
--> 3 | [1] | [1] | [0] | [1,null] | [null,null,null,null,null,0]
--> 4 | NULL | NULL | NULL | NULL | NULL
--> 5 | [7,-4] | [-4,7] | [0,null,null,7] | [-4,7] | [7,null,null,null,null,0]
--> 6 | [8,9,null] | [null,8,9] | NULL | [8,null,9] | [8,9,null,null,null,0]
SELECT id, slice(a, n, 2), slice(a, 2, 0), slice(a, -2, 9), slice(a, 9, 1), slice(a, 1, abs(n)) FROM ints;
--= id: int | slice(a, n, 2): array | slice(a, 2, 0): array | slice(a, -2, 9): array | slice(a, 9, 1): array | slice(a, 1, abs(n)): array
--> 1 | [3,2] | [] | [3,2] | [] | [3,1,3]
--> 2 | [1] | [] | [null,1] | [] | [null]
--> 3 | [] | [] | [] | [] | []
--> 4 | NULL | NULL | NULL | NULL | NULL
--> 5 | [] | [] | [] | [] | [7]
--> 6 | NULL | [] | [8,9] | [] | NULL
SELECT id, array_join(a, ', '), array_join(a, '', '?'), array_join(a, concat('é', n)), array_join(a, '-', CAST(n AS STRING)) FROM ints;
--= id: int | array_join(a, , ): string | array_join(a, , ?): string | array_join(a, concat(é, n)): string | array_join(a, -, CAST(n AS STRING)): string
--> 1 | 3, 1, 3, 2 | 3132 | 3é31é33é32 | 3-1-3-2
--> 2 | 4, 1 | ?4?1 | 4é-11 | -1-4--1-1
--> 3 | "" | "" | "" | ""
--> 4 | NULL | NULL | NULL | NULL
--> 5 | 7 | 7 | 7 | 7
--> 6 | 8, 9 | 89 | NULL | NULL
SELECT flatten(a), reverse(s), array_compact(s), array_insert(a, 4, x), array_repeat(s, 2), slice(s, 2, 3), concat(a, array(x)) FROM nested;
--= flatten(a): array | reverse(s): array | array_compact(s): array | array_insert(a, 4, x): array | array_repeat(s, 2): array | slice(s, 2, 3): array | concat(a, array(x)): array
--> NULL | [{"col1":1,"col2":"b"},{"col1":null,"col2":null},null,{"col1":1,"col2":null},{"col1":1,"col2":"b"}] | [{"col1":1,"col2":"b"},{"col1":1,"col2":null},{"col1":null,"col2":null},{"col1":1,"col2":"b"}] | [[1,null],[1,2],null,[1,null],[1,null],[]] | [[{"col1":1,"col2":"b"},{"col1":1,"col2":null},null,{"col1":null,"col2":null},{"col1":1,"col2":"b"}],[{"col1":1,"col2":"b"},{"col1":1,"col2":null},null,{"col1":null,"col2":null},{"col1":1,"col2":"b"}]] | [{"col1":1,"col2":null},null,{"col1":null,"col2":null}] | [[1,null],[1,2],null,[1,null],[],[1,null]]
--> [2,0,5] | [] | [] | [[2],[0,5],null,[9]] | [[],[]] | [] | [[2],[0,5],[9]]
--> NULL | NULL | NULL | NULL | [null,null] | NULL | NULL
SELECT typeof(concat(a, array(1.5))) AS c, typeof(array()) AS e, typeof(array(1, 2L, NULL)) AS l, typeof(arrays_zip(a, array('x'))) AS z FROM ints WHERE id = 1;
--= c: string | e: string | l: string | z: string
--> array<decimal(11,1)> | array<void> | array<bigint> | array<struct<a:int,1:string>>
SELECT concat(s, '-', 1), concat(s), reverse(s), concat(CAST(s AS BINARY), X'41') AS b, concat(s, X'41') AS t FROM VALUES ('abc'), (''), (NULL), ('añ😀e\u0301') AS t(s);
--= concat(s, -, 1): string | concat(s): string | reverse(s): string | b: binary | t: string
--> abc-1 | abc | cba | X'61626341' | abcA
--> -1 | "" | "" | X'41' | A
--> NULL | NULL | NULL | NULL | NULL
--> añ😀é-1 | añ😀é | ́e😀ña | X'61C3B1F09F988065CC8141' | añ😀éA
SELECT concat(), concat(NULL), reverse(123), reverse(NULL), concat(array(), array()), array_repeat(NULL, 2);
--= concat(): string | concat(NULL): string | reverse(123): string | reverse(NULL): string | concat(array(), array()): array | array_repeat(NULL, 2): array
--> "" | NULL | 321 | NULL | [] | [null,null]
SELECT slice(a, 0, 1) FROM ints;
--! INVALID_PARAMETER_VALUE.START
SELECT slice(a, 1, n) FROM ints;
--! INVALID_PARAMETER_VALUE.LENGTH
SELECT array_insert(a, 0, 1) FROM ints;
--! INVALID_INDEX_OF_ZERO
SELECT array_insert(a, 2147483647, 1) FROM ints;
--! COLLECTION_SIZE_LIMIT_EXCEEDED.FUNCTION
SELECT array_repeat(id, 2147483647) FROM ints;
--! COLLECTION_SIZE_LIMIT_EXCEEDED.PARAMETER
SELECT concat(a, 'x') FROM ints;
--! DATATYPE_MISMATCH.DATA_DIFF_TYPES
SELECT concat(map(1, 2), 'x');
--! DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
SET spark.sql.legacy.negativeIndexInArrayInsert = true;
--= key: string | value: string
--> spark.sql.legacy.negativeIndexInArrayInsert | true
SELECT id, array_insert(a, n, 0), array_insert(a, -2, n) FROM ints;
--= id: int | array_insert(a, n, 0): array | array_insert(a, -2, n): array
--> 1 | [3,1,0,3,2] | [3,1,3,3,2]
--> 2 | [null,4,null,0,1] | [null,4,-1,null,1]
--> 3 | [0] | [1,null,null]
--> 4 | NULL | NULL
--> 5 | [0,null,null,null,7] | [-4,null,7]
--> 6 | NULL | [null,8,9]
SET spark.sql.ansi.enabled = false;
--= key: string | value: string
--> spark.sql.ansi.enabled | false
SELECT array(1, 'x'), concat(array(1), array('x')), array_join(array(1.5, NULL), '-'), concat(true, DATE '2020-01-02');
--= array(1, x): array | concat(array(1), array(x)): array | array_join(array(1.5, NULL), -): string | concat(true, DATE '2020-01-02'): string
--> ["1","x"] | ["1","x"] | 1.5 | true2020-01-02
