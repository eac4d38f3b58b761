SET spark.sql.session.timeZone = America/Los_Angeles;
--= key: string | value: string
--> spark.sql.session.timeZone | America/Los_Angeles
SELECT id, from_json(j, 'a INT, ab STRING, d DOUBLE, _corrupt_record STRING') FROM VALUES (1, '{"a":1,"ab":"é","d":2}'),
  (2, ' { "x" : {"a":[1,{"y":"}"}]}, "abc":1, "a" : -5 } '), (3, '{"a":"1","ab":2}'), (4, '{"a":1.0,"ab":1.50}'),
  (5, '{"a":2147483648,"ab":{"k": 1e2}}'), (6, '{"a":1,"x":[{}],"a":2}'), (7, '{"a":1,}'), (8, '{"d":"NaN","ab":true}'),
  (9, '{"d":-Infinity}'), (10, ''), (11, NULL), (12, 'null'), (13, '[{"a":1}]'), (14, '{"A":1}'), (15, "{'a':1}"),
  (16, r'{"\u0061":3}'), (17, '{"a":1 "d":2}'), (18, '{"a":1} tail'), (19, '{"x":nan,"a":1}'), (20, '{}'),
  (21, '{"a":1999999999,"d":-0.0,"ab":0.00001}'), (22, '{"_corrupt_record":"mine"}'), (23, '{"d":-0}') AS t(id, j);
--= id: int | from_json(j): struct
--> 1 | {"a":1,"ab":"é","d":2.0,"_corrupt_record":null}
--> 2 | {"a":-5,"ab":null,"d":null,"_corrupt_record":null}
--> 3 | {"a":null,"ab":"2","d":null,"_corrupt_record":"{"a":"1","ab":2}"}
--> 4 | {"a":null,"ab":"1.5","d":null,"_corrupt_record":"{"a":1.0,"ab":1.50}"}
--> 5 | {"a":null,"ab":"{"k":100.0}","d":null,"_corrupt_record":"{"a":2147483648,"ab":{"k": 1e2}}"}
--> 6 | {"a":2,"ab":null,"d":null,"_corrupt_record":null}
--> 7 | {"a":null,"ab":null,"d":null,"_corrupt_record":"{"a":1,}"}
--> 8 | {"a":null,"ab":"true","d":NaN,"_corrupt_record":null}
--> 9 | {"a":null,"ab":null,"d":-Infinity,"_corrupt_record":null}
--> 10 | NULL
--> 11 | NULL
--> 12 | {"a":null,"ab":null,"d":null,"_corrupt_record":"null"}
--> 13 | {"a":null,"ab":null,"d":null,"_corrupt_record":"[{"a":1}]"}
--> 14 | {"a":null,"ab":null,"d":null,"_corrupt_record":null}
--> 15 | {"a":1,"ab":null,"d":null,"_corrupt_record":null}
--> 16 | {"a":3,"ab":null,"d":null,"_corrupt_record":null}
--> 17 | {"a":null,"ab":null,"d":null,"_corrupt_record":"{"a":1 "d":2}"}
--> 18 | {"a":1,"ab":null,"d":null,"_corrupt_record":null}
--> 19 | {"a":null,"ab":null,"d":null,"_corrupt_record":"{"x":nan,"a":1}"}
--> 20 | {"a":null,"ab":null,"d":null,"_corrupt_record":null}
--> 21 | {"a":1999999999,"ab":"1.0E-5","d":-0.0,"_corrupt_record":null}
--> 22 | {"a":null,"ab":null,"d":null,"_corrupt_record":null}
--> 23 | {"a":null,"ab":null,"d":0.0,"_corrupt_record":null}
SELECT id, from_json(j, 'n ARRAY<INT>, s STRUCT<x: BIGINT, l: ARRAY<STRUCT<y: BOOLEAN>>>, m MAP<STRING, ARRAY<INT>>') AS r
FROM VALUES (1, '{"n":[1, null,3],"s":{"x":9000000000,"l":[{"y":true},null,{"y":false},{}]},"m":{"k":[1],"":null}}'),
  (2, '{"n":[12345678901],"s":{"x":"?","l":[]}}'), (3, '{"n":[],"s":null,"m":{}}'), (4, '{"m":{"k":[1],"k":[2]}}'),
  (5, '{"s":{"l":[{"y":true,"y":false}]}}'), (6, '{"n":1,"s":[],"m":null}'), (7, '{"s":{}}') AS t(id, j);
--= id: int | r: struct
--> 1 | {"n":[1,null,3],"s":{"x":9000000000,"l":[{"y":true},null,{"y":false},{"y":null}]},"m":{"":null,"k":[1]}}
--> 2 | {"n":null,"s":{"x":null,"l":[]},"m":null}
--> 3 | {"n":[],"s":null,"m":{}}
--> 4 | {"n":null,"s":null,"m":{"k":[2]}}
--> 5 | {"n":null,"s":{"x":null,"l":[{"y":false}]},"m":null}
--> 6 | {"n":null,"s":null,"m":null}
--> 7 | {"n":null,"s":{"x":null,"l":null},"m":null}
SELECT id, from_json(j, 'MAP<STRING, STRING>'), from_json(j, 'ARRAY<STRUCT<a: INT>>') AS l, from_json(j, 'MAP<STRING, STRUCT<a: INT>>') AS m
FROM VALUES (1, '{"a":1,"b":"x","c":null}'), (2, '[{"a":1},{"a":"x"}]'), (3, '{"k":{"a":1},"n":null}'), (4, '{}'), (5, '[]'),
  (6, '[1]'), (7, NULL), (8, 'null') AS t(id, j);
--= id: int | entries: map | l: array | m: map
--> 1 | {"a":"1","b":"x","c":null} | [{"a":1}] | NULL
--> 2 | NULL | [{"a":1},{"a":null}] | NULL
--> 3 | {"k":"{"a":1}","n":null} | [{"a":null}] | {"k":{"a":1},"n":null}
--> 4 | {} | [{"a":null}] | {}
--> 5 | NULL | [] | NULL
--> 6 | NULL | NULL | NULL
--> 7 | NULL | NULL | NULL
--> 8 | NULL | NULL | NULL
SELECT id, from_json(j, 'd DATE, t TIMESTAMP, n TIMESTAMP_NTZ, m DECIMAL(5,2), f FLOAT, b BINARY') AS r FROM VALUES
  (1, '{"d":"2024-02-29","t":"2023-11-05T01:30:00","n":"2023-11-05 01:30:00.5","m":123.45,"f":0.1}'),
  (2, '{"d":"2023-02-29","t":"2020-01-01T00:00:00+02:00","m":1.005}'), (3, '{"t":86400,"m":1234.5,"b":"aGk="}'),
  (4, '{"t":"2020-01-01T00:00:00.123Z","m":-7}') AS t(id, j);
--= id: int | r: struct
--> 1 | {"d":2024-02-29,"t":2023-11-05 01:30:00,"n":2023-11-05 01:30:00.5,"m":123.45,"f":0.1,"b":null}
--> 2 | {"d":null,"t":2019-12-31 14:00:00,"n":null,"m":1.01,"f":null,"b":null}
--> 3 | {"d":null,"t":1970-01-01 16:00:00,"n":null,"m":null,"f":null,"b":hi}
--> 4 | {"d":null,"t":2019-12-31 16:00:00.123,"n":null,"m":-7.00,"f":null,"b":null}
SELECT from_json(j, 'd DATE', map('dateFormat', 'yyyy-DDD', 'allowComments', 'true')) AS r FROM VALUES ('{"d":/**/"2024-060"}'), ('{"d":"2024-01-01"}') AS t(j);
--= r: struct
--> {"d":2024-02-29}
--> {"d":null}
SELECT from_json(j, 'a INT, A INT, `b.c*` INT') AS r, from_json(j, '`b.c` INT, `é]` INT') AS s FROM VALUES ('{"A":1,"b.c*":2,"b.c":3,"é]":4}'), ('{}') AS t(j);
--= r: struct | s: struct
--> {"a":null,"A":1,"b.c*":2} | {"b.c":3,"é]":4}
--> {"a":null,"A":null,"b.c*":null} | {"b.c":null,"é]":null}
SELECT from_json('{"a":[1]}', '{"type":"struct","fields":[{"name":"a","type":{"type":"array","elementType":"long","containsNull":true},"nullable":false,"metadata":{}}]}') AS r;
--= r: struct
--> {"a":[1]}
SELECT from_json(j, 'a INT', map('mode', 'FAILFAST')) FROM VALUES ('{"a":1}'), ('{"a":"x"}') AS t(j);
--! MALFORMED_RECORD_IN_PARSING.WITHOUT_SUGGESTION
SELECT from_json('{}', 'a INT', map('mode', 'DROPMALFORMED'));
--! PARSE_MODE_UNSUPPORTED
SELECT from_json('{}', 'a NUMBERISH');
--! PARSE_SYNTAX_ERROR
SELECT from_json('{}', 'ARRAY<NUMBERISH>');
--! UNSUPPORTED_DATATYPE
SELECT from_json('{}', '{"type":"list"}');
--! PARSE_SYNTAX_ERROR
SELECT unix_micros(from_json(j, 't TIMESTAMP').t) AS micros FROM VALUES ('{"t":1700000000000}'), ('{"t":1700000000000000}') AS t(j);
--= micros: bigint
--> 1700000000000000000
--> 2899545218721251328
SELECT from_json('1', 'INT');
--! DATATYPE_MISMATCH.INVALID_JSON_SCHEMA
SELECT from_json('{}', 'MAP<INT, INT>');
--! DATATYPE_MISMATCH.INVALID_JSON_MAP_KEY_TYPE
SELECT from_json('{}', 'a VARCHAR(2)');
--! UNSUPPORTED_CHAR_OR_VARCHAR_AS_STRING
SELECT from_json('{}', s) FROM VALUES ('a INT') AS t(s);
--! INVALID_SCHEMA.NON_STRING_LITERAL
SELECT to_json(struct(s, d, m, t, array(s, NULL) AS a, map(1, s) AS k)) AS j FROM VALUES
  ('é"\n', 1e10, 0.00000001, TIMESTAMP '2020-07-01 01:02:03.456789'), (NULL, double('NaN'), NULL, TIMESTAMP '1500-01-01'),
  ('', NULL, 1.5, NULL) AS t(s, d, m, t);
--= j: string
--> {"s":"é\"\n","d":1.0E10,"m":1E-8,"t":"2020-07-01T01:02:03.456-07:00","a":["é\"\n",null],"k":{"1":"é\"\n"}}
--> {"d":"NaN","t":"1500-01-01T00:00:00.000-07:52:58","a":[null,null],"k":{"1":null}}
--> {"s":"","m":1.50000000,"a":["",null],"k":{"1":""}}
SELECT to_json(named_struct('a', array(1, 2), 'n', NULL, 'o', array(named_struct('x', 'é')), 'e', map()),
  map('pretty', 'true', 'ignoreNullFields', 'false', 'writeNonAsciiCharacterAsCodePoint', 'true')) AS j;
--= j: string
--> "{\n  \"a\" : [ 1, 2 ],\n  \"n\" : null,\n  \"o\" : [ {\n    \"x\" : \"\\u00E9\"\n  } ],\n  \"e\" : { }\n}"
SELECT to_json(map(d, array(t)), map('timestampFormat', 'EEE QQQ h a z', 'timeZone', 'Europe/Oslo')) AS j
FROM VALUES (DATE '2020-01-01', TIMESTAMP '2020-07-01 01:00:00') AS t(d, t);
--= j: string
--> {"18262":["Wed Q3 10 AM CEST"]}
SELECT to_json(1);
--! DATATYPE_MISMATCH.INVALID_JSON_SCHEMA
SELECT schema_of_json('') AS a, schema_of_json('[{}]') AS b, schema_of_json('{"z":{},"c":[],"d e":null,"n":[1,2.5]}') AS c,
  schema_of_json('{"t":"2020-01-01 00:00:00"}', map('inferTimestamp', 'true')) AS d;
--= a: string | b: string | c: string | d: string
--> STRING | ARRAY<STRUCT<>> | STRUCT<c: ARRAY<STRING>, `d e`: STRING, n: ARRAY<DOUBLE>> | STRUCT<t: TIMESTAMP>
SELECT schema_of_json('{');
--! INVALID_REQUEST
