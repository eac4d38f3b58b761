SELECT id, from_csv(c, 'a INT, b STRING, _corrupt_record STRING') FROM VALUES (1, '1,é'), (2, ''), (3, ' '), (4, '1'),
  (5, '1,a,b'), (6, 'x,a'), (7, '1,a\nb'), (8, r'1,"a,\"b"'), (9, '1,""'), (10, NULL), (11, ' 1, a') AS t(id, c);
--= id: int | from_csv(c): struct
--> 1 | {"a":1,"b":"é","_corrupt_record":null}
--> 2 | {"a":null,"b":null,"_corrupt_record":null}
--> 3 | {"a":null,"b":null,"_corrupt_record":" "}
--> 4 | {"a":1,"b":null,"_corrupt_record":"1"}
--> 5 | {"a":1,"b":"a","_corrupt_record":"1,a,b"}
--> 6 | {"a":null,"b":"a","_corrupt_record":"x,a"}
--> 7 | "{\"a\":1,\"b\":\"a\nb\",\"_corrupt_record\":null}"
--> 8 | {"a":1,"b":"a,"b","_corrupt_record":null}
--> 9 | {"a":1,"b":null,"_corrupt_record":null}
--> 10 | NULL
--> 11 | {"a":null,"b":" a","_corrupt_record":" 1, a"}
SELECT from_csv(c, 'd DATE, n DOUBLE', map('sep', '||', 'dateFormat', 'd MMM yyyy', 'nullValue', '-')) AS r
FROM VALUES ('3 Feb 2001||Inf'), ('-||1e3'), ('2001-02-03||-') AS t(c);
--= r: struct
--> {"d":2001-02-03,"n":Infinity}
--> {"d":null,"n":1000.0}
--> {"d":null,"n":null}
SELECT from_csv('1', 'a INT, b INT', map('mode', 'FAILFAST'));
--! MALFORMED_RECORD_IN_PARSING.WITHOUT_SUGGESTION
SELECT from_csv('1', 'a ARRAY<INT>');
--! UNSUPPORTED_DATATYPE
SELECT from_csv('1', 'INT');
--! INVALID_SCHEMA.NON_STRUCT_TYPE
SELECT to_csv(struct(s, n, d)) AS c, to_csv(struct(s)) AS alone, to_csv(struct(s, n), map('quoteAll', 'true', 'sep', ';')) AS quoted
FROM VALUES (' é ', 0.00000001, DATE '2001-02-03'), ('', NULL, NULL), (NULL, 1.5, NULL), ('#a"b,c', 0, NULL) AS t(s, n, d);
--= c: string | alone: string | quoted: string
--> é,1E-8,2001-02-03 | é | "\"é\";\"1E-8\""
--> "\"\",," | "\"\"" | "\"\";\"\""
--> ,1.50000000, | NULL | "\"\";\"1.50000000\""
--> "\"#a\\\"b,c\",0E-8," | "\"#a\\\"b,c\"" | "\"#a\\\"b,c\";\"0E-8\""
SELECT to_csv(v) AS c, to_csv(v, map('nullValue', 'N')) AS named FROM (SELECT struct(array(NULL, 1, NULL, 2), map('a', NULL), struct('x', NULL)) AS v);
--= c: string | named: string
--> "\"[, 1,, 2]\",{a ->},\"{x,}\"" | "\"[ N, 1, N, 2]\",{a -> N},\"{x, N}\""
SELECT to_csv(1);
--! DATATYPE_MISMATCH.UNSUPPORTED_INPUT_TYPE
SELECT schema_of_csv('1,,2020-01-01,1.5,true,2020-01-01 00:00:00,99999999999999999999,"a,b"') AS s;
--= s: string
--> STRUCT<_c0: INT, _c1: STRING, _c2: DATE, _c3: DOUBLE, _c4: BOOLEAN, _c5: TIMESTAMP, _c6: DECIMAL(20,0), _c7: STRING>
