CREATE TEMPORARY VIEW ints AS SELECT * FROM VALUES (1, array(3, 1, 3, 2), array(2, 5), 3), (2, array(NULL, 4, NULL, 1), array(NULL, 1, 9), -1), (3, array(), array(NULL), 1), (4, NULL, array(1), 2), (5, array(7), NULL, -4), (6, array(8, 9), array(), NULL) AS t(id, a, b, n);
--= ok
SELECT id, explode(a) FROM ints;
--= id: int | col: int
--> 1 | 3
--> 1 | 1
--> 1 | 3
--> 1 | 2
--> 2 | NULL
--> 2 | 4
--> 2 | NULL
--> 2 | 1
--> 5 | 7
--> 6 | 8
--> 6 | 9
SELECT id, explode_outer(a) FROM ints;
--= id: int | col: int
--> 1 | 3
--> 1 | 1
--> 1 | 3
--> 1 | 2
--> 2 | NULL
--> 2 | 4
--> 2 | NULL
--> 2 | 1
--> 3 | NULL
--> 4 | NULL
--> 5 | 7
--> 6 | 8
--> 6 | 9
SELECT id, posexplode(b) FROM ints;
--= id: int | pos: int | col: int
--> 1 | 0 | 2
--> 1 | 1 | 5
--> 2 | 0 | NULL
--> 2 | 1 | 1
--> 2 | 2 | 9
--> 3 | 0 | NULL
--> 4 | 0 | 1
SELECT id, posexplode_outer(b) FROM ints;
--= id: int | pos: int | col: int
--> 1 | 0 | 2
--> 1 | 1 | 5
--> 2 | 0 | NULL
--> 2 | 1 | 1
--> 2 | 2 | 9
--> 3 | 0 | NULL
--> 4 | 0 | 1
--> 5 | NULL | NULL
--> 6 | NULL | NULL
SELECT posexplode_outer(m) FROM VALUES (map('x', 1, 'y', NULL)), (map()), (NULL) AS t(m);
--= pos: int | key: string | value: int
--> 0 | x | 1
--> 1 | y | NULL
--> NULL | NULL | NULL
--> NULL | NULL | NULL
SELECT id, k, v FROM ints LATERAL VIEW explode(map(id, a)) e AS k, v;
--= id: int | k: int | v: array
--> 1 | 1 | [3,1,3,2]
--> 2 | 2 | [null,4,null,1]
--> 3 | 3 | []
--> 4 | 4 | NULL
--> 5 | 5 | [7]
--> 6 | 6 | [8,9]
SELECT id, inline(arrays_zip(a, b)) FROM ints;
--= id: int | a: int | b: int
--> 1 | 3 | 2
--> 1 | 1 | 5
--> 1 | 3 | NULL
--> 1 | 2 | NULL
--> 2 | NULL | NULL
--> 2 | 4 | 1
--> 2 | NULL | 9
--> 2 | 1 | NULL
--> 3 | NULL | NULL
--> 6 | 8 | NULL
--> 6 | 9 | NULL
SELECT inline_outer(s) FROM VALUES (array(struct(1, 'x'), NULL)), (array()), (NULL) AS t(s);
--= col1: int | col2: string
--> 1 | x
--> NULL | NULL
--> NULL | NULL
--> NULL | NULL
SELECT id, stack(3, n, a, NULL, b, id) FROM ints WHERE id = 1;
--= id: int | col0: int | col1: array
--> 1 | 3 | [3,1,3,2]
--> 1 | NULL | [2,5]
--> 1 | 1 | NULL
SELECT id, stack(2, n, a, NULL) FROM ints WHERE id < 3;
--= id: int | col0: int | col1: array
--> 1 | 3 | [3,1,3,2]
--> 1 | NULL | NULL
--> 2 | -1 | [null,4,null,1]
--> 2 | NULL | NULL
SELECT stack(4, 1, 2);
--= col0: int
--> 1
--> 2
--> NULL
--> NULL
SELECT * FROM posexplode(collection => array('x'));
--= pos: int | col: string
--> 0 | x
SELECT * FROM inline(input => array(named_struct('k', 1)));
--= k: int
--> 1
SELECT stack(0, 1);
--! DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE
SELECT stack(2, 1, 2L);
--! DATATYPE_MISMATCH.STACK_COLUMN_DIFF_TYPES
SELECT stack(id, 1) FROM ints;
--! DATATYPE_MISMATCH.NON_FOLDABLE_INPUT
SELECT explode(NULL);
--! DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
SELECT inline(a) FROM ints;
--! DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
