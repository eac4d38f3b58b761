CREATE TEMPORARY VIEW p AS VALUES (1, named_struct('x', 10, 'y', 'a'), array(2, 3)), (2, NULL, array()) AS t(id, pos, tags);
--= ok
SELECT ID, p.pos.x, pos.x + 1, CAST(id AS STRING), (id, 'k') FROM p;
--= ID: int | x: int | (pos.x + 1): int | id: string | named_struct(id, id, col2, k): struct
--> 1 | 10 | 11 | 1 | {"id":1,"col2":"k"}
--> 2 | NULL | NULL | 2 | {"id":2,"col2":"k"}
SELECT pos.* FROM p;
--= x: int | y: string
--> 10 | a
--> NULL | NULL
SELECT * EXCEPT (tags, pos.y) FROM p;
--= id: int | pos: struct
--> 1 | {"x":10}
--> 2 | {"x":null}
SELECT id + 1 AS a, a * 2 AS b, a + b FROM p;
--= a: int | b: int | (lateralAliasReference(a) + lateralAliasReference(b)): int
--> 2 | 4 | 6
--> 3 | 6 | 9
SELECT id + 1 AS id, id FROM p;
--= id: int | id: int
--> 2 | 1
--> 3 | 2
SELECT id, explode(tags), posexplode_outer(array('z')) AS (at, letter) FROM p;
--= id: int | col: int | at: int | letter: string
--> 1 | 2 | 0 | z
--> 1 | 3 | 0 | z
SELECT id, tag FROM p LATERAL VIEW OUTER explode(tags) t AS tag;
--= id: int | tag: int
--> 1 | 2
--> 1 | 3
--> 2 | NULL
FROM p SELECT id WHERE id > 1;
--= id: int
--> 2
SELECT DISTINCT id > 0 FROM p;
--= (id > 0): boolean
--> true
SELECT id FROM p ORDER BY pos.x DESC NULLS LAST;
--= id: int
--> 1
--> 2
SELECT * FROM VALUES (array(1, NULL)), (array(1, 0)), (array(1)), (NULL) ORDER BY ALL;
--= col1: array
--> NULL
--> [1]
--> [1,null]
--> [1,0]
SELECT id FROM range(10, 0, -3) ORDER BY 1 LIMIT 1 + 1 OFFSET 1;
--= id: bigint
--> 4
--> 7
SELECT count(*) FROM (FROM range(100) SELECT id) TABLESAMPLE (100 PERCENT);
--= count(1): bigint
--> 100
SELECT count(*) FROM (FROM range(100) SELECT id) TABLESAMPLE (7 ROWS);
--= count(1): bigint
--> 7
SELECT count(*) BETWEEN 2000 AND 3000 FROM (FROM range(10000) SELECT id) TABLESAMPLE (BUCKET 1 OUT OF 4) REPEATABLE (3);
--= between(count(1), 2000, 3000): boolean
--> true
SELECT TIMESTAMP '2024-01-01 10:00:00', true IS UNKNOWN, CAST(array(1) AS ARRAY<STRING>);
--= TIMESTAMP '2024-01-01 10:00:00': timestamp | (true IS UNKNOWN): boolean | array(1): array
--> 2024-01-01 10:00:00 | false | ["1"]
SELECT id <> 1 AND 1 / (id - 1) > 0 FROM p;
--= ((NOT (id = 1)) AND ((1 / (id - 1)) > 0)): boolean
--> false
--> true
SELECT idd FROM p;
--! UNRESOLVED_COLUMN.WITH_SUGGESTION
SELECT pos.z FROM p;
--! FIELD_NOT_FOUND
SELECT q.* FROM p;
--! CANNOT_RESOLVE_STAR_EXPAND
SELECT id FROM p LIMIT -1;
--! INVALID_LIMIT_LIKE_EXPRESSION.IS_NEGATIVE
SELECT * FROM VALUES (1), ('a');
--! INVALID_INLINE_TABLE.INCOMPATIBLE_TYPES_IN_INLINE_TABLE
SELECT * FROM VALUES (1 / 0);
--! INVALID_INLINE_TABLE.FAILED_SQL_EXPRESSION_EVALUATION
SELECT explode(tags) + 1 FROM p;
--! UNSUPPORTED_GENERATOR.NESTED_IN_EXPRESSIONS
SELECT coalesce(a, 1 div b), coalesce(a + 1, 1 div b) FROM VALUES (1, 0), (NULL, 1) t(a, b);
--= coalesce(a, (1 div b)): bigint | coalesce((a + 1), (1 div b)): bigint
--> 1 | 2
--> 1 | 1
SELECT CAST(CAST(id AS DOUBLE) AS STRING), string(int(id)) FROM p;
--= CAST(CAST(id AS DOUBLE) AS STRING): string | id: string
--> 1.0 | 1
--> 2.0 | 2
SELECT 1, 2Y, 3L, 'é', true, CAST(NULL AS INT), 1 + 1;
--= 1: int | 2: tinyint | 3: bigint | é: string | true: boolean | CAST(NULL AS INT): int | (1 + 1): int
--> 1 | 2 | 3 | é | true | NULL | 2
