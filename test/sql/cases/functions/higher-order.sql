CREATE TEMPORARY VIEW ints AS SELECT * FROM VALUES (1, array(3, 1, 3, 2), array(2, 5), 3), (2, array(NULL, 4, NULL, 1), array(NULL, 1, 9), -1), (3, array(), array(NULL), 1), (4, NULL, array(1), 2), (5, array(7), NULL, -4), (6, array(8, 9), array(), NULL) AS t(id, a, b, n);
--= ok
SELECT id, transform(a, x -> x + n) AS t, transform(a, (x, i) -> i) AS i, transform(a, 7) AS c, filter(a, x -> x > n) AS f, filter(a, (x, i) -> i % 2 = 0) AS even FROM ints;
--= id: int | t: array | i: array | c: array | f: array | even: array
--> 1 | [6,4,6,5] | [0,1,2,3] | [7,7,7,7] | [] | [3,3]
--> 2 | [null,3,null,0] | [0,1,2,3] | [7,7,7,7] | [4,1] | [null,null]
--> 3 | [] | [] | [] | [] | []
--> 4 | NULL | NULL | NULL | NULL | NULL
--> 5 | [3] | [0] | [7] | [7] | [7]
--> 6 | [null,null] | [0,1] | [7,7] | [] | [8]
SELECT id, exists(a, x -> x > 3) AS e, exists(a, x -> x > 8) AS e8, forall(a, x -> x > 0) AS f, forall(a, x -> x > 1) AS f1, exists(a, x -> x + n > 5) AS r, forall(a, x -> x + n > 0) AS fr FROM ints;
--= id: int | e: boolean | e8: boolean | f: boolean | f1: boolean | r: boolean | fr: boolean
--> 1 | false | false | true | false | true | true
--> 2 | true | NULL | NULL | false | NULL | false
--> 3 | false | false | true | true | false | true
--> 4 | NULL | NULL | NULL | NULL | NULL | NULL
--> 5 | true | false | true | true | false | true
--> 6 | true | true | true | true | NULL | NULL
-- The elements after the one that decides are not looked at.
SELECT exists(a, x -> 6 DIV x = 6) AS e, forall(a, x -> 6 DIV x = 3) AS f FROM VALUES (array(1, 0)), (array(2, 1, 0)) AS t(a);
--= e: boolean | f: boolean
--> true | false
--> true | false
SELECT id, zip_with(a, b, (x, y) -> struct(x, y, n)) AS z, transform(a, x -> filter(b, y -> y > x)) AS inner FROM ints;
--= id: int | z: array | inner: array
--> 1 | [{"x":3,"y":2,"n":3},{"x":1,"y":5,"n":3},{"x":3,"y":null,"n":3},{"x":2,"y":null,"n":3}] | [[5],[2,5],[5],[5]]
--> 2 | [{"x":null,"y":null,"n":-1},{"x":4,"y":1,"n":-1},{"x":null,"y":9,"n":-1},{"x":1,"y":null,"n":-1}] | [[],[9],[],[9]]
--> 3 | [{"x":null,"y":null,"n":1}] | []
--> 4 | NULL | NULL
--> 5 | NULL | [null]
--> 6 | [{"x":8,"y":null,"n":null},{"x":9,"y":null,"n":null}] | [[],[]]
SELECT id, aggregate(a, 0, (s, x) -> s + x) AS total, aggregate(a, n, (s, x) -> nvl(s, 0) + nvl(x, id), s -> nvl(s, -1) * 1.5) AS finished, reduce(a, '', (s, x) -> concat(s, nvl(x, 0))) AS joined FROM ints;
--= id: int | total: int | finished: decimal(13,1) | joined: string
--> 1 | 9 | 18.0 | 3132
--> 2 | NULL | 12.0 | 0401
--> 3 | 0 | 1.5 | ""
--> 4 | NULL | NULL | NULL
--> 5 | 7 | 4.5 | 7
--> 6 | 17 | 25.5 | 89
SELECT id, aggregate(a, b, (s, x) -> array_append(s, x)) AS grown, aggregate(a, named_struct('n', 0, 'sum', 0D), (s, x) -> named_struct('n', s.n + 1, 'sum', s.sum + nvl(x, 0)), s -> s.sum + s.n) AS r, aggregate(a, 0, (s, x) -> s + aggregate(b, 0, (t, y) -> t + nvl(x * y, n))) AS twice FROM ints;
--= id: int | grown: array | r: double | twice: int
--> 1 | [2,5,3,1,3,2] | 13 | 63
--> 2 | [null,1,9,null,4,null,1] | 9 | 42
--> 3 | [null] | 0 | 0
--> 4 | NULL | NULL | NULL
--> 5 | NULL | 8 | NULL
--> 6 | [8,9] | 19 | 0
SELECT sum(aggregate(sequence(0, id % 9), id, (s, x) -> s * 2 + x + id)) AS r FROM range(5000);
--= r: bigint
--> 2824729534
SELECT transform(array(1), x -> x + 1), aggregate(array(1), 0, (s, x) -> s + x);
--= transform(array(1), lambdafunction((namedlambdavariable() + 1), namedlambdavariable())): array | aggregate(array(1), 0, lambdafunction((namedlambdavariable() + namedlambdavariable()), namedlambdavariable(), namedlambdavariable()), lambdafunction(namedlambdavariable(), namedlambdavariable())): int
--> [2] | 1
SELECT transform(array(max(id), 1), x -> x + min(id)) AS r FROM ints;
--= r: array
--> [7,2]
SELECT aggregate(a, 0, (s, x) -> s + x + 1L) FROM ints;
--! DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
SELECT filter(a, x -> x) FROM ints;
--! DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
SELECT transform(a, (x, y, z) -> x) FROM ints;
--! INVALID_LAMBDA_FUNCTION_CALL.NUM_ARGS_MISMATCH
SELECT transform(id, x -> x) FROM ints;
--! DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
SELECT transform(a, x -> x * 2147483647) FROM ints;
--! ARITHMETIC_OVERFLOW
