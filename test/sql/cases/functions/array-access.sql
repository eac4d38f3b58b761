CREATE TEMPORARY VIEW ints AS SELECT * FROM VALUES (1, array(3, 1, 3, 2), array(2, 5), 3), (2, array(NULL, 4, NULL, 1), array(NULL, 1, 9), -1), (3, array(), array(NULL), 1), (4, NULL, array(1), 2), (5, array(7), NULL, -4), (6, array(8, 9), array(), NULL) AS t(id, a, b, n);
--= ok
SELECT id, get(a, n), try_element_at(a, n), size(a), cardinality(b), array_size(a), get(a, '0') FROM ints;
--= id: int | get(a, n): int | try_element_at(a, n): int | size(a): int | cardinality(b): int | array_size(a): int | get(a, 0): int
--> 1 | 2 | 3 | 4 | 2 | 4 | 3
--> 2 | NULL | 1 | 4 | 3 | 4 | NULL
--> 3 | NULL | NULL | 0 | 1 | 0 | NULL
--> 4 | NULL | NULL | NULL | 1 | NULL | NULL
--> 5 | NULL | NULL | 1 | NULL | 1 | 7
--> 6 | NULL | NULL | 2 | 0 | 2 | 8
SELECT a[0], a[1L], element_at(a, -1), element_at(a, 2Y) FROM ints WHERE id IN (1, 2, 4);
--= a[0]: int | a[1]: int | element_at(a, -1): int | element_at(a, 2): int
--> 3 | 1 | 2 | 1
--> NULL | 4 | 1 | 4
--> NULL | NULL | NULL | NULL
SELECT a[n] FROM ints WHERE id = 2;
--! INVALID_ARRAY_INDEX
SELECT a[n] FROM ints WHERE id = 3;
--! INVALID_ARRAY_INDEX
SELECT element_at(a, n) FROM ints WHERE id = 5;
--! INVALID_ARRAY_INDEX_IN_ELEMENT_AT
SELECT try_element_at(a, n - n) FROM ints;
--! INVALID_INDEX_OF_ZERO
SELECT element_at(a, 0), a[-1] FROM ints WHERE id = 4;
--= element_at(a, 0): int | a[-1]: int
--> NULL | NULL
SELECT element_at(a, 1L) FROM ints;
--! DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
SELECT try_element_at(a, -2147483647), get(a, 2147483647) FROM ints WHERE id = 1;
--= try_element_at(a, -2147483647): int | get(a, 2147483647): int
--> NULL | NULL
SELECT id, if(size(a) > 2, a[2], 0) FROM ints;
--= id: int | (IF((size(a) > 2), a[2], 0)): int
--> 1 | 3
--> 2 | NULL
--> 3 | 0
--> 4 | 0
--> 5 | 0
--> 6 | 0
SELECT x[3] FROM VALUES (array(array(1))) AS t(x);
--! INVALID_ARRAY_INDEX
SELECT id, if(size(x) > 1, x[1], NULL) FROM VALUES (1, array(array(1))), (2, array(array(1), array(2))) AS t(id, x);
--= id: int | (IF((size(x) > 1), x[1], NULL)): array
--> 1 | NULL
--> 2 | [2]
SET spark.sql.ansi.enabled = false;
--= key: string | value: string
--> spark.sql.ansi.enabled | false
SELECT id, a[n], element_at(a, n), size(a), array_size(a), a[4294967296] FROM ints;
--= id: int | a[n]: int | element_at(a, n): int | size(a): int | array_size(a): int | a[4294967296]: int
--> 1 | 2 | 3 | 4 | 4 | 3
--> 2 | NULL | 1 | 4 | 4 | NULL
--> 3 | NULL | NULL | 0 | 0 | NULL
--> 4 | NULL | NULL | -1 | NULL | NULL
--> 5 | NULL | NULL | 1 | 1 | 7
--> 6 | NULL | NULL | 2 | 2 | 8
SET spark.sql.legacy.sizeOfNull = false;
--= key: string | value: string
--> spark.sql.legacy.sizeOfNull | false
SELECT id, size(a) FROM ints;
--= id: int | size(a): int
--> 1 | 4
--> 2 | 4
--> 3 | 0
--> 4 | NULL
--> 5 | 1
--> 6 | 2
