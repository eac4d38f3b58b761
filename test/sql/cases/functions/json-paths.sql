CREATE TEMPORARY VIEW docs AS SELECT * FROM VALUES (1, '{"a":1,"b":"x"}'), (2, '{"a":null}'), (3, '{"a":null,"a":2}'),
  (4, '{"a":1,"a":2}'), (5, '{"a":1.50,"b":1e3}'), (6, '{"a":12345678.5,"b":0.00001}'), (7, '{"a":[1e30, -0, null]}'),
  (8, '{"a":"é😀","b":["é😀"]}'), (9, r'{"a":"q\"\\\n","b":{"c":"\u001f\/"}}'), (10, '{"a":1,}'), (11, '{"a":1,"b":NaN}'),
  (12, "{'a':'single'}"), (13, '{"a":1} tail'), (14, '{"a":1,'), (15, ''), (16, NULL), (17, '[null, {"a":3}]'),
  (18, '{"b":{},"b":{"c":4}}'), (19, r'{"a":null,"\u0061":5}'), (20, '{"a":123456789012345678901234,"b":1e999}'),
  (21, '{"a":"tab\there"}'), (22, 'null'), (23, '"bare"'), (24, '7x'), (25, '{"A":1,"b":true}'), (26, '{"a":01}'),
  (27, r'{"a":"\ud800"}'), (28, r'{"a":"x\u0000y","b":-0.0}'), (29, '[1,inf]') AS t(id, j);
--= ok
SELECT id, get_json_object(j, '$.a'), get_json_object(j, "$['b']"), get_json_object(j, '$.b.c') FROM docs;
--= id: int | get_json_object(j, $.a): string | get_json_object(j, $['b']): string | get_json_object(j, $.b.c): string
--> 1 | 1 | x | NULL
--> 2 | NULL | NULL | NULL
--> 3 | 2 | NULL | NULL
--> 4 | 1 | NULL | NULL
--> 5 | 1.5 | 1000.0 | NULL
--> 6 | 1.23456785E7 | 1.0E-5 | NULL
--> 7 | [1.0E30,0,null] | NULL | NULL
--> 8 | é😀 | ["é\uD83D\uDE00"] | NULL
--> 9 | "q\"\\\n" | {"c":"\u001F/"} | "\u001f/"
--> 10 | NULL | NULL | NULL
--> 11 | NULL | NULL | NULL
--> 12 | single | NULL | NULL
--> 13 | 1 | NULL | NULL
--> 14 | NULL | NULL | NULL
--> 15 | NULL | NULL | NULL
--> 16 | NULL | NULL | NULL
--> 17 | NULL | NULL | NULL
--> 18 | NULL | {} | 4
--> 19 | 5 | NULL | NULL
--> 20 | 123456789012345678901234 | "\"Infinity\"" | NULL
--> 21 | "tab\there" | NULL | NULL
--> 22 | NULL | NULL | NULL
--> 23 | NULL | NULL | NULL
--> 24 | NULL | NULL | NULL
--> 25 | NULL | true | NULL
--> 26 | NULL | NULL | NULL
--> 27 | NULL | NULL | NULL
--> 28 | "x\u0000y" | -0.0 | NULL
--> 29 | NULL | NULL | NULL
SELECT id, get_json_object(j, '$'), get_json_object(j, '$[0]'), get_json_object(j, '$.a[2]') FROM docs;
--= id: int | get_json_object(j, $): string | get_json_object(j, $[0]): string | get_json_object(j, $.a[2]): string
--> 1 | {"a":1,"b":"x"} | NULL | NULL
--> 2 | {"a":null} | NULL | NULL
--> 3 | {"a":null,"a":2} | NULL | NULL
--> 4 | {"a":1,"a":2} | NULL | NULL
--> 5 | {"a":1.5,"b":1000.0} | NULL | NULL
--> 6 | {"a":1.23456785E7,"b":1.0E-5} | NULL | NULL
--> 7 | {"a":[1.0E30,0,null]} | NULL | null
--> 8 | {"a":"é\uD83D\uDE00","b":["é\uD83D\uDE00"]} | NULL | NULL
--> 9 | {"a":"q\"\\\n","b":{"c":"\u001F/"}} | NULL | NULL
--> 10 | NULL | NULL | NULL
--> 11 | NULL | NULL | NULL
--> 12 | {"a":"single"} | NULL | NULL
--> 13 | {"a":1} | NULL | NULL
--> 14 | NULL | NULL | NULL
--> 15 | NULL | NULL | NULL
--> 16 | NULL | NULL | NULL
--> 17 | [null,{"a":3}] | null | NULL
--> 18 | {"b":{},"b":{"c":4}} | NULL | NULL
--> 19 | {"a":null,"a":5} | NULL | NULL
--> 20 | {"a":123456789012345678901234,"b":"Infinity"} | NULL | NULL
--> 21 | {"a":"tab\there"} | NULL | NULL
--> 22 | null | NULL | NULL
--> 23 | bare | NULL | NULL
--> 24 | NULL | NULL | NULL
--> 25 | {"A":1,"b":true} | NULL | NULL
--> 26 | NULL | NULL | NULL
--> 27 | {"a":"\uD800"} | NULL | NULL
--> 28 | {"a":"x\u0000y","b":-0.0} | NULL | NULL
--> 29 | NULL | NULL | NULL
SELECT id, json_tuple(j, 'a', 'b', 'a') FROM docs;
--= id: int | c0: string | c1: string | c2: string
--> 1 | 1 | x | 1
--> 2 | NULL | NULL | NULL
--> 3 | 2 | NULL | 2
--> 4 | 2 | NULL | 2
--> 5 | 1.5 | 1000.0 | 1.5
--> 6 | 1.23456785E7 | 1.0E-5 | 1.23456785E7
--> 7 | [1.0E30,0,null] | NULL | [1.0E30,0,null]
--> 8 | é😀 | ["é\uD83D\uDE00"] | é😀
--> 9 | "q\"\\\n" | {"c":"\u001F/"} | "q\"\\\n"
--> 10 | NULL | NULL | NULL
--> 11 | NULL | NULL | NULL
--> 12 | single | NULL | single
--> 13 | 1 | NULL | 1
--> 14 | NULL | NULL | NULL
--> 15 | NULL | NULL | NULL
--> 16 | NULL | NULL | NULL
--> 17 | NULL | NULL | NULL
--> 18 | NULL | {"c":4} | NULL
--> 19 | 5 | NULL | 5
--> 20 | 123456789012345678901234 | "\"Infinity\"" | 123456789012345678901234
--> 21 | "tab\there" | NULL | "tab\there"
--> 22 | NULL | NULL | NULL
--> 23 | NULL | NULL | NULL
--> 24 | NULL | NULL | NULL
--> 25 | NULL | true | NULL
--> 26 | NULL | NULL | NULL
--> 27 | NULL | NULL | NULL
--> 28 | "x\u0000y" | -0.0 | "x\u0000y"
--> 29 | NULL | NULL | NULL
SELECT id, json_array_length(j), json_object_keys(j) FROM docs;
--= id: int | json_array_length(j): int | json_object_keys(j): array
--> 1 | NULL | ["a","b"]
--> 2 | NULL | ["a"]
--> 3 | NULL | ["a","a"]
--> 4 | NULL | ["a","a"]
--> 5 | NULL | ["a","b"]
--> 6 | NULL | ["a","b"]
--> 7 | NULL | ["a"]
--> 8 | NULL | ["a","b"]
--> 9 | NULL | ["a","b"]
--> 10 | NULL | NULL
--> 11 | NULL | NULL
--> 12 | NULL | ["a"]
--> 13 | NULL | ["a"]
--> 14 | NULL | NULL
--> 15 | NULL | NULL
--> 16 | NULL | NULL
--> 17 | 2 | NULL
--> 18 | NULL | ["b","b"]
--> 19 | NULL | ["a","a"]
--> 20 | NULL | ["a","b"]
--> 21 | NULL | ["a"]
--> 22 | NULL | NULL
--> 23 | NULL | NULL
--> 24 | NULL | NULL
--> 25 | NULL | ["A","b"]
--> 26 | NULL | NULL
--> 27 | NULL | ["a"]
--> 28 | NULL | ["a","b"]
--> 29 | NULL | NULL
SELECT p, get_json_object('{"a":[{"b":[1,2]},{"b":["😀"]},{"b":[]},{"c":"x"}],"d e":[[1],[2,[3]]],"0":1}', p) AS found
FROM VALUES ('$.a[*].b'), ('$.a[*].c'), ('$.a[*].b[*]'), ('$.a[1].b[*]'), ('$.d e[*][*]'), ('$.d e[1][*]'), ('$.a.b'),
  ('$.*'), ('a'), ('$.'), ('$[0]'), ('$.0'), ('$.a[-1]'), ('$. a[ 3] '), ('$..a'), ('$.a[*].z'), (NULL) AS t(p);
--= p: string | found: string
--> $.a[*].b | [[1,2],["😀"],[]]
--> $.a[*].c | "\"x\""
--> $.a[*].b[*] | [[1,2],["😀"],[]]
--> $.a[1].b[*] | "\"😀\""
--> $.d e[*][*] | [1,2,3]
--> $.d e[1][*] | [2,[3]]
--> $.a.b | NULL
--> $.* | NULL
--> a | NULL
--> $. | NULL
--> $[0] | NULL
--> $.0 | 1
--> $.a[-1] | NULL
--> "$. a[ 3] " | {"c":"x"}
--> $..a | NULL
--> $.a[*].z | NULL
--> NULL | NULL
SELECT k, v FROM VALUES ('a'), ('z'), (NULL) AS t(k) LATERAL VIEW json_tuple('{"a":[1, 2]}', k) x AS v;
--= k: string | v: string
--> a | [1,2]
--> z | NULL
--> NULL | NULL
SELECT get_json_object(1, '$');
--! DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE
SELECT json_tuple('{}', 1);
--! DATATYPE_MISMATCH.NON_STRING_TYPE
