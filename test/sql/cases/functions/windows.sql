CREATE TEMPORARY VIEW scores AS SELECT * FROM VALUES (1, 'a', 10), (2, 'a', NULL), (3, 'a', 10), (4, 'a', 30), (5, 'a', NULL), (6, 'b', 5), (7, NULL, NULL) AS t(id, team, score);
--= ok
SELECT id, rank() OVER w, dense_rank() OVER w, percent_rank() OVER w, cume_dist() OVER w FROM scores WINDOW w AS (PARTITION BY team ORDER BY score);
--= id: int | RANK() OVER (PARTITION BY team ORDER BY score ASC NULLS FIRST ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW): int | DENSE_RANK() OVER (PARTITION BY team ORDER BY score ASC NULLS FIRST ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW): int | PERCENT_RANK() OVER (PARTITION BY team ORDER BY score ASC NULLS FIRST ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW): double | cume_dist() OVER (PARTITION BY team ORDER BY score ASC NULLS FIRST RANGE BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW): double
--> 7 | 1 | 1 | 0 | 1
--> 2 | 1 | 1 | 0 | 0.4
--> 5 | 1 | 1 | 0 | 0.4
--> 1 | 3 | 2 | 0.5 | 0.8
--> 3 | 3 | 2 | 0.5 | 0.8
--> 4 | 5 | 3 | 1 | 1
--> 6 | 1 | 1 | 0 | 1
SELECT id, row_number() OVER w, ntile(3) OVER w, ntile(20) OVER w, ntile() OVER w FROM scores WINDOW w AS (ORDER BY id DESC);
--= id: int | row_number() OVER (ORDER BY id DESC NULLS LAST ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW): int | ntile(3) OVER (ORDER BY id DESC NULLS LAST ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW): int | ntile(20) OVER (ORDER BY id DESC NULLS LAST ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW): int | ntile(1) OVER (ORDER BY id DESC NULLS LAST ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW): int
--> 7 | 1 | 1 | 1 | 1
--> 6 | 2 | 1 | 2 | 1
--> 5 | 3 | 1 | 3 | 1
--> 4 | 4 | 2 | 4 | 1
--> 3 | 5 | 2 | 5 | 1
--> 2 | 6 | 3 | 6 | 1
--> 1 | 7 | 3 | 7 | 1
SELECT id, lag(score) OVER w, lead(score, 2, id) OVER w, lag(score, -1, '9') OVER w, lead(score, 0, 1) OVER w, lag(array(score), 1, array()) OVER w, lead(score, 2147483647) OVER w FROM scores WINDOW w AS (PARTITION BY team ORDER BY id);
--= id: int | lag(score, 1, NULL) OVER (PARTITION BY team ORDER BY id ASC NULLS FIRST ROWS BETWEEN -1 FOLLOWING AND -1 FOLLOWING): int | lead(score, 2, id) OVER (PARTITION BY team ORDER BY id ASC NULLS FIRST ROWS BETWEEN 2 FOLLOWING AND 2 FOLLOWING): int | lag(score, -1, 9) OVER (PARTITION BY team ORDER BY id ASC NULLS FIRST ROWS BETWEEN 1 FOLLOWING AND 1 FOLLOWING): int | lead(score, 0, 1) OVER (PARTITION BY team ORDER BY id ASC NULLS FIRST ROWS BETWEEN 0 FOLLOWING AND 0 FOLLOWING): int | lag(array(score), 1, array()) OVER (PARTITION BY team ORDER BY id ASC NULLS FIRST ROWS BETWEEN -1 FOLLOWING AND -1 FOLLOWING): array | lead(score, 2147483647, NULL) OVER (PARTITION BY team ORDER BY id ASC NULLS FIRST ROWS BETWEEN 2147483647 FOLLOWING AND 2147483647 FOLLOWING): int
--> 7 | NULL | 7 | 9 | NULL | [] | NULL
--> 1 | NULL | 10 | NULL | 10 | [] | NULL
--> 2 | 10 | 30 | 10 | NULL | [10] | NULL
--> 3 | NULL | NULL | 30 | 10 | [null] | NULL
--> 4 | 10 | 4 | NULL | 30 | [10] | NULL
--> 5 | 30 | 5 | 9 | NULL | [30] | NULL
--> 6 | NULL | 6 | 9 | 5 | [] | NULL
SELECT id, lag(score) IGNORE NULLS OVER w AS a, lead(score, 2, -1) IGNORE NULLS OVER w AS b, lag(score, -1) IGNORE NULLS OVER w AS c, lag(score, 0, -1) IGNORE NULLS OVER w AS d FROM scores WINDOW w AS (ORDER BY id);
--= id: int | a: int | b: int | c: int | d: int
--> 1 | NULL | 30 | 10 | 10
--> 2 | 10 | 30 | 10 | NULL
--> 3 | 10 | 5 | 30 | 10
--> 4 | 10 | -1 | 5 | 30
--> 5 | 30 | -1 | 5 | NULL
--> 6 | 30 | -1 | NULL | 5
--> 7 | 5 | -1 | NULL | NULL
SELECT id, nth_value(score, 2) OVER w, nth_value(score, 2) IGNORE NULLS OVER w, nth_value(score, 1) IGNORE NULLS OVER (ORDER BY id ROWS BETWEEN 1 FOLLOWING AND 2 FOLLOWING) FROM scores WINDOW w AS (PARTITION BY team ORDER BY id);
--= id: int | nth_value(score, 2) OVER (PARTITION BY team ORDER BY id ASC NULLS FIRST RANGE BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW): int | nth_value(score, 2) ignore nulls OVER (PARTITION BY team ORDER BY id ASC NULLS FIRST RANGE BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW): int | nth_value(score, 1) ignore nulls OVER (ORDER BY id ASC NULLS FIRST ROWS BETWEEN 1 FOLLOWING AND 2 FOLLOWING): int
--> 7 | NULL | NULL | NULL
--> 1 | NULL | NULL | 10
--> 2 | NULL | NULL | 10
--> 3 | NULL | 10 | 30
--> 4 | NULL | 10 | 5
--> 5 | NULL | 10 | 5
--> 6 | NULL | NULL | NULL
SELECT ntile(0) OVER (ORDER BY id) FROM scores;
--! DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE
SELECT ntile(2L) OVER (ORDER BY id) FROM scores;
--! DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
SELECT nth_value(score, 0) OVER (ORDER BY id) FROM scores;
--! DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE
SELECT nth_value(score, id) OVER (ORDER BY id) FROM scores;
--! DATATYPE_MISMATCH.NON_FOLDABLE_INPUT
SELECT lag(score, 1, array(1)) OVER (ORDER BY id) FROM scores;
--! DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
SELECT lag(score, NULL) OVER (ORDER BY id) FROM scores;
--! INVALID_REQUEST
SELECT rank() OVER () FROM scores;
--! INVALID_REQUEST
