CREATE TABLE base (n INT, s STRUCT<a: ARRAY<DECIMAL(20, 2)>>) USING parquet;
--= ok
INSERT INTO base VALUES (1, named_struct('a', array(1.5)));
--= ok
CREATE VIEW doubled AS SELECT n * 2 AS twice FROM base;
--= ok
CACHE TABLE base OPTIONS ('storageLevel' 'DISK_ONLY');
--= ok
CACHE LAZY TABLE doubled;
--= ok
CACHE TABLE total AS SELECT sum(twice) AS amount, NULL AS nothing FROM doubled;
--= ok
CACHE TABLE total AS SELECT 1;
--! TEMP_TABLE_OR_VIEW_ALREADY_EXISTS
SELECT * FROM total;
--= amount: bigint | nothing: void
--> 2 | NULL
INSERT INTO base VALUES (2, NULL);
--= ok
SELECT * FROM total;
--= amount: bigint | nothing: void
--> 6 | NULL
SELECT base.n, other.s FROM base JOIN base AS other USING (n);
--= n: int | s: struct
--> 1 | {"a":[1.50]}
--> 2 | NULL
INSERT OVERWRITE base VALUES (5, NULL);
--= ok
SELECT * FROM doubled;
--= twice: int
--> 10
ALTER TABLE base ADD COLUMN extra INT;
--= ok
SELECT * FROM base;
--= n: int | s: struct | extra: int
--> 5 | NULL | NULL
UNCACHE TABLE total;
--= ok
SELECT * FROM total;
--= amount: bigint | nothing: void
--> 10 | NULL
UNCACHE TABLE absent;
--! TABLE_OR_VIEW_NOT_FOUND
UNCACHE TABLE IF EXISTS absent;
--= ok
CACHE TABLE absent;
--! TABLE_OR_VIEW_NOT_FOUND
CACHE TABLE a.b AS SELECT 1;
--! INVALID_REQUEST
CACHE TABLE failing AS SELECT n / 0 AS q FROM base;
--! DIVIDE_BY_ZERO
DROP TABLE base;
--= ok
SELECT * FROM doubled;
--! TABLE_OR_VIEW_NOT_FOUND
CLEAR CACHE;
--= ok
