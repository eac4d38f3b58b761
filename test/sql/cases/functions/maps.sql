CREATE TEMPORARY VIEW maps AS SELECT * FROM VALUES (1, map('x', 1, 'y', NULL), map('z', 3), 'x'), (2, map(), map('x', 5), 'y'), (3, NULL, map(), 'x'), (4, map('é', 2), NULL, NULL) AS t(id, m, o, k);
--= ok
SELECT id, m[k], m.x, element_at(m, k), try_element_at(m, 'y'), size(m), map_contains_key(m, k), map_contains_key(m, 'y'), map_keys(m), map_values(m), map_entries(m) FROM maps;
--= id: int | m[k]: int | x: int | element_at(m, k): int | try_element_at(m, y): int | size(m): int | map_contains_key(m, k): boolean | map_contains_key(m, y): boolean | map_keys(m): array | map_values(m): array | map_entries(m): array
--> 1 | 1 | 1 | 1 | NULL | 2 | true | true | ["x","y"] | [1,null] | [{"key":"x","value":1},{"key":"y","value":null}]
--> 2 | NULL | NULL | NULL | NULL | 0 | false | false | [] | [] | []
--> 3 | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
--> 4 | NULL | NULL | NULL | NULL | 1 | NULL | false | ["é"] | [2] | [{"key":"é","value":2}]
SELECT id, map_concat(m, o), map_from_arrays(map_keys(m), map_values(m)) AS arrays, map_from_entries(map_entries(m)) AS entries, map(id, m, -id, o), map_from_entries(array(if(id > 1, struct(id, k), NULL))) AS holed FROM maps;
--= id: int | map_concat(m, o): map | arrays: map | entries: map | map(id, m, (- id), o): map | holed: map
--> 1 | {"x":1,"y":null,"z":3} | {"x":1,"y":null} | {"x":1,"y":null} | {-1:{"z":3},1:{"x":1,"y":null}} | NULL
--> 2 | {"x":5} | {} | {} | {-2:{"x":5},2:{}} | {2:"y"}
--> 3 | NULL | NULL | NULL | {-3:{},3:null} | {3:"x"}
--> 4 | NULL | {"é":2} | {"é":2} | {-4:null,4:{"é":2}} | {4:null}
SELECT id, map_filter(m, (k, v) -> v >= id) AS f, transform_keys(m, (k, v) -> concat(k, id)) AS tk, transform_values(m, (k, v) -> array(v, id)) AS tv, map_zip_with(m, o, (k, a, b) -> struct(k, a, b)) AS z FROM maps;
--= id: int | f: map | tk: map | tv: map | z: map
--> 1 | {"x":1} | {"x1":1,"y1":null} | {"x":[1,1],"y":[null,1]} | {"x":{"k":"x","a":1,"b":null},"y":{"k":"y","a":null,"b":null},"z":{"k":"z","a":null,"b":3}}
--> 2 | {} | {} | {} | {"x":{"k":"x","a":null,"b":5}}
--> 3 | NULL | NULL | NULL | NULL
--> 4 | {} | {"é4":2} | {"é":[2,4]} | NULL
SELECT map_zip_with(map(1, 'a'), map(1L, 'b', 2L, 'c'), (k, a, b) -> typeof(k)) AS z, map(1, 2)[1L], element_at(map(1, 2), 5000000000), map_contains_key(map(1, 2), 1.0), map(1, 2)['1'], typeof(map_concat()) AS e;
--= z: map | map(1, 2)[1]: int | element_at(map(1, 2), 5000000000): int | map_contains_key(map(1, 2), 1.0): boolean | map(1, 2)[1]: int | e: string
--> {1:"bigint",2:"bigint"} | 2 | NULL | true | 2 | map<string,string>
SELECT map(x, 1)[x], map(array(x, NULL), 1)[array(x, NULL)] AS nested, map_keys(map(x, 1)) FROM VALUES (double('NaN')), (-0.0D) AS t(x);
--= map(x, 1)[x]: int | nested: int | map_keys(map(x, 1)): array
--> 1 | 1 | [NaN]
--> 1 | 1 | [0.0]
SELECT id, if(k IS NULL, NULL, map(k, id)) FROM maps;
--= id: int | (IF((k IS NULL), NULL, map(k, id))): map
--> 1 | {"x":1}
--> 2 | {"y":2}
--> 3 | {"x":3}
--> 4 | NULL
SELECT map(k, id) FROM maps;
--! NULL_MAP_KEY
SELECT map(k, 1, 'x', 2) FROM maps WHERE id = 1;
--! DUPLICATED_MAP_KEY
SELECT map(x, 1, -x, 2) FROM VALUES (0D) AS t(x);
--! DUPLICATED_MAP_KEY
SELECT map(array(x, NULL), 1, array(x, NULL), 2) FROM VALUES (double('NaN')) AS t(x);
--! DUPLICATED_MAP_KEY
SELECT map_concat(m, m) FROM maps;
--! DUPLICATED_MAP_KEY
SELECT transform_keys(m, (k, v) -> v) FROM maps;
--! NULL_MAP_KEY
SELECT transform_keys(m, (k, v) -> 0) FROM maps;
--! DUPLICATED_MAP_KEY
SELECT map_from_arrays(map_keys(m), array(1)) FROM maps;
--! INVALID_REQUEST
SELECT map(1);
--! WRONG_NUM_ARGS.WITHOUT_SUGGESTION
SELECT map(1, 2, array(1), 3);
--! DATATYPE_MISMATCH.CREATE_MAP_KEY_DIFF_TYPES
SELECT map(1, 2, 3, array(1));
--! DATATYPE_MISMATCH.CREATE_MAP_VALUE_DIFF_TYPES
SELECT map(map(1, 2), 3);
--! DATATYPE_MISMATCH.INVALID_MAP_KEY_TYPE
SELECT element_at(m, 1) FROM maps;
--! DATATYPE_MISMATCH.MAP_FUNCTION_DIFF_TYPES
SELECT s, str_to_map(s), str_to_map(s, ';,', '=') FROM VALUES ('a:1,b:2:3,c', ':'), ('', ':'), (NULL, ':'), ('é=1;,x', '='), ('a', NULL) AS t(s, d);
--= s: string | str_to_map(s, ,, :): map | str_to_map(s, ;,, =): map
--> a:1,b:2:3,c | {"a":"1","b":"2:3","c":null} | {"a:1,b:2:3,c":null}
--> "" | {"":null} | {"":null}
--> NULL | NULL | NULL
--> é=1;,x | {"x":null,"é=1;":null} | {"x":null,"é":"1"}
--> a | {"a":null} | {"a":null}
SELECT str_to_map('a:1,a:2');
--! DUPLICATED_MAP_KEY
SET spark.sql.mapKeyDedupPolicy = LAST_WIN;
--= key: string | value: string
--> spark.sql.mapKeyDedupPolicy | LAST_WIN
SELECT id, map_concat(m, o, transform_values(m, (k, v) -> id)) AS c, map_entries(map(id, 'a', 2, 'b', 1, 'c')) AS e, transform_keys(m, (k, v) -> 0) AS t FROM maps;
--= id: int | c: map | e: array | t: map
--> 1 | {"x":1,"y":1,"z":3} | [{"key":1,"value":"c"},{"key":2,"value":"b"}] | {0:null}
--> 2 | {"x":5} | [{"key":2,"value":"b"},{"key":1,"value":"c"}] | {}
--> 3 | NULL | [{"key":3,"value":"a"},{"key":2,"value":"b"},{"key":1,"value":"c"}] | NULL
--> 4 | NULL | [{"key":4,"value":"a"},{"key":2,"value":"b"},{"key":1,"value":"c"}] | {0:2}
SELECT str_to_map('a:1,a:2');
--= str_to_map(a:1,a:2, ,, :): map
--> {"a":"2"}
SELECT map(k, 1, k, 2) FROM maps;
--! NULL_MAP_KEY
