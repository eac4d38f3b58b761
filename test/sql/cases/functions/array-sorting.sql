CREATE TEMPORARY VIEW ints AS SELECT * FROM VALUES (1, array(3, 1, 3, 2), array(2, 5), 3), (2, array(NULL, 4, NULL, 1), array(NULL, 1, 9), -1), (3, array(), array(NULL), 1), (4, NULL, array(1), 2), (5, array(7), NULL, -4), (6, array(8, 9), array(), NULL) AS t(id, a, b, n);
--= ok
CREATE TEMPORARY VIEW floats AS SELECT * FROM VALUES (array(-0.0D, double('NaN'), 0.0D, NULL, double('NaN'), -1D), 0.0D), (array(0.0D, -0.0D, double('inf')), double('NaN')), (array(double('NaN')), double('NaN')), (array(-0.0D), 0.0D) AS t(a, x);
--= ok
CREATE TEMPORARY VIEW nested AS SELECT * FROM VALUES (array(array(1, NULL), array(1, 2), NULL, array(1, NULL), array()), array(1, NULL), array(struct(1, 'b'), struct(1, CAST(NULL AS STRING)), NULL, struct(CAST(NULL AS INT), CAST(NULL AS STRING)), struct(1, 'b'))), (array(array(2), array(0, 5)), array(9), array()), (NULL, NULL, NULL) AS t(a, x, s);
--= ok
SELECT id, sort_array(a), sort_array(a, false), array_sort(a), array_min(a), array_max(a), sort_array(shuffle(a)) AS shuffled FROM ints;
--= id: int | sort_array(a, true): array | sort_array(a, false): array | array_sort(a, lambdafunction((IF(((namedlambdavariable() IS NULL) AND (namedlambdavariable() IS NULL)), 0, (IF((namedlambdavariable() IS NULL), 1, (IF((namedlambdavariable() IS NULL), -1, (IF((namedlambdavariable() < namedlambdavariable()), -1, (IF((namedlambdavariable() > namedlambdavariable()), 1, 0)))))))))), namedlambdavariable(), namedlambdavariable())): array | array_min(a): int | array_max(a): int | shuffled: array
--> 1 | [1,2,3,3] | [3,3,2,1] | [1,2,3,3] | 1 | 3 | [1,2,3,3]
--> 2 | [null,null,1,4] | [4,1,null,null] | [1,4,null,null] | 1 | 4 | [null,null,1,4]
--> 3 | [] | [] | [] | NULL | NULL | []
--> 4 | NULL | NULL | NULL | NULL | NULL | NULL
--> 5 | [7] | [7] | [7] | 7 | 7 | [7]
--> 6 | [8,9] | [9,8] | [8,9] | 8 | 9 | [8,9]
SELECT sort_array(a), sort_array(a, false), array_sort(a) AS s, array_min(a), array_max(a) FROM floats;
--= sort_array(a, true): array | sort_array(a, false): array | s: array | array_min(a): double | array_max(a): double
--> [null,-1.0,-0.0,0.0,NaN,NaN] | [NaN,NaN,-0.0,0.0,-1.0,null] | [-1.0,-0.0,0.0,NaN,NaN,null] | -1 | NaN
--> [0.0,-0.0,Infinity] | [Infinity,0.0,-0.0] | [0.0,-0.0,Infinity] | 0 | Infinity
--> [NaN] | [NaN] | [NaN] | NaN | NaN
--> [-0.0] | [-0.0] | [-0.0] | -0 | -0
SELECT sort_array(a), sort_array(a, false), array_sort(s) AS s, sort_array(s, false), array_min(a), array_max(a), array_min(s), array_max(s) FROM nested;
--= sort_array(a, true): array | sort_array(a, false): array | s: array | sort_array(s, false): array | array_min(a): array | array_max(a): array | array_min(s): struct | array_max(s): struct
--> [null,[],[1,null],[1,null],[1,2]] | [[1,2],[1,null],[1,null],[],null] | [{"col1":null,"col2":null},{"col1":1,"col2":null},{"col1":1,"col2":"b"},{"col1":1,"col2":"b"},null] | [{"col1":1,"col2":"b"},{"col1":1,"col2":"b"},{"col1":1,"col2":null},{"col1":null,"col2":null},null] | [] | [1,2] | {"col1":null,"col2":null} | {"col1":1,"col2":"b"}
--> [[0,5],[2]] | [[2],[0,5]] | [] | [] | [0,5] | [2] | NULL | NULL
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
SELECT sort_array(array('é', 'Z', '', 'a', '😀', '\uFFFD')) AS s, sort_array(array(X'FF', X'01')) = array(X'01', X'FF') AS b, sort_array(array(true, NULL, false)) AS f, sort_array(array(NULL)) AS n;
--= s: array | b: boolean | f: array | n: array
--> ["","Z","a","é","�","😀"] | true | [null,false,true] | [null]
SELECT id, array_sort(a, (x, y) -> (nvl(x, 0) - nvl(y, 0)) * nvl(n, 1)) AS r FROM ints;
--= id: int | r: array
--> 1 | [1,2,3,3]
--> 2 | [4,1,null,null]
--> 3 | []
--> 4 | NULL
--> 5 | [7]
--> 6 | [8,9]
-- Ties keep their order, also under a comparator that never gives 0.
SELECT array_sort(a, (x, y) -> x % 5 - y % 5) AS stable, array_sort(a, (x, y) -> if(x % 5 < y % 5, -1, 1)) AS less, array_sort(a, (x, y) -> if(x % 5 > y % 5, 1, -1)) AS more FROM (SELECT sequence(1, n) AS a FROM VALUES (1), (2), (7), (16), (23) AS t(n));
--= stable: array | less: array | more: array
--> [1] | [1] | [1]
--> [1,2] | [1,2] | [1,2]
--> [5,1,6,2,7,3,4] | [5,1,6,2,7,3,4] | [5,6,1,7,2,3,4]
--> [5,10,15,1,6,11,16,2,7,12,3,8,13,4,9,14] | [5,10,15,1,6,11,16,2,7,12,3,8,13,4,9,14] | [15,10,5,16,11,6,1,12,7,2,13,8,3,14,9,4]
--> [5,10,15,20,1,6,11,16,21,2,7,12,17,22,3,8,13,18,23,4,9,14,19] | [5,10,15,20,1,6,11,16,21,2,7,12,17,22,3,8,13,18,23,4,9,14,19] | [20,15,10,5,21,16,11,6,1,22,17,12,7,2,23,18,13,8,3,19,14,9,4]
SELECT array_sort(sequence(1, 5000), (x, y) -> y - x) = sequence(5000, 1) AS r;
--= r: boolean
--> true
SELECT sum(if(array_sort(a, (x, y) -> CAST(x - y AS INT)) = sort_array(a), 1, 0)) AS r FROM (SELECT transform(sequence(0, id % 13), x -> (x * id * 7) % 11) AS a FROM range(5000));
--= r: bigint
--> 5000
SELECT array_sort(array(map(1, 2), map(1, 1)), (x, y) -> x[1] - y[1]) AS r;
--= r: array
--> [{1:1},{1:2}]
SELECT array_sort(a, (x, y) -> 1L) FROM ints;
--! DATATYPE_MISMATCH.UNEXPECTED_RETURN_TYPE
SELECT sort_array(array(map(1, 2)));
--! DATATYPE_MISMATCH.INVALID_ORDERING_TYPE
SELECT shuffle(array(1, 2, 3, 4, 5, 6, 7), 42), shuffle(array('x', NULL, 'y'), -9000000000);
--= shuffle(array(1, 2, 3, 4, 5, 6, 7)): array | shuffle(array(x, NULL, y)): array
--> [6,3,2,1,4,7,5] | ["y","x",null]
SELECT count(DISTINCT s) AS orders FROM (SELECT shuffle(array(1, 2, 3)) AS s FROM range(2000));
--= orders: bigint
--> 6
SELECT sort_array(array(0D * id, -0D, -1D)) AS r FROM range(1);
--= r: array
--> [-1.0,-0.0,0.0]
-- Long arrays are merged rather than ranked.
SELECT array_sort(sequence(1, n), (x, y) -> x % 5 - y % 5) AS r FROM VALUES (48), (49), (65), (NULL) AS t(n);
--= r: array
--> [5,10,15,20,25,30,35,40,45,1,6,11,16,21,26,31,36,41,46,2,7,12,17,22,27,32,37,42,47,3,8,13,18,23,28,33,38,43,48,4,9,14,19,24,29,34,39,44]
--> [5,10,15,20,25,30,35,40,45,1,6,11,16,21,26,31,36,41,46,2,7,12,17,22,27,32,37,42,47,3,8,13,18,23,28,33,38,43,48,4,9,14,19,24,29,34,39,44,49]
--> [5,10,15,20,25,30,35,40,45,50,55,60,65,1,6,11,16,21,26,31,36,41,46,51,56,61,2,7,12,17,22,27,32,37,42,47,52,57,62,3,8,13,18,23,28,33,38,43,48,53,58,63,4,9,14,19,24,29,34,39,44,49,54,59,64]
--> NULL
