CREATE TEMPORARY VIEW arrays AS SELECT x AS x FROM VALUES (array('1', 'x', NULL)), (array()), (NULL) AS t(x);
--= ok
SELECT TRY_CAST(x AS ARRAY<INT>) AS c1, TRY_CAST(x AS ARRAY<BOOLEAN>) AS c2 FROM arrays;
--= c1: array | c2: array
--> [1,null,null] | [true,null,null]
--> [] | []
--> NULL | NULL
SELECT CAST(x AS ARRAY<INT>) FROM arrays;
--! CAST_INVALID_INPUT
SELECT CAST(x AS MAP<STRING, ARRAY<INT>>) AS c1, CAST(x AS MAP<BIGINT, STRING>) AS c2 FROM VALUES (map(1, array(2.7), 2, NULL)), (NULL) AS t(x);
--= c1: map | c2: map
--> {"1":[2],"2":null} | {1:"[2.7]",2:null}
--> NULL | NULL
SELECT CAST(x AS STRUCT<p: STRING, q: STRUCT<r: DATE>>) AS c1 FROM VALUES (named_struct('a', 1, 'b', named_struct('c', '2020-1-2'))), (named_struct('a', 2, 'b', NULL)), (NULL) AS t(x);
--= c1: struct
--> {"p":"1","q":{"r":2020-01-02}}
--> {"p":"2","q":null}
--> NULL
SELECT CAST(array(array(1.5), NULL) AS ARRAY<ARRAY<INT>>) AS c1, CAST(NULL AS MAP<INT, INT>) AS c2, CAST(array() AS ARRAY<DATE>) AS c3;
--= c1: array | c2: map | c3: array
--> [[1],null] | NULL | []
SELECT CAST(struct(1, 2) AS STRUCT<a: INT>);
--! DATATYPE_MISMATCH.CAST_WITHOUT_SUGGESTION
SELECT CAST(x AS INT) FROM arrays;
--! DATATYPE_MISMATCH.CAST_WITHOUT_SUGGESTION
SET spark.sql.ansi.enabled = false;
--= key: string | value: string
--> spark.sql.ansi.enabled | false
SELECT CAST(x AS ARRAY<INT>) FROM arrays;
--= x: array
--> [1,null,null]
--> []
--> NULL
SELECT CAST(map('1', 1) AS MAP<INT, INT>);
--! DATATYPE_MISMATCH.CAST_WITHOUT_SUGGESTION
