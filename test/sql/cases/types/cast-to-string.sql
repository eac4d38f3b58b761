SELECT string(x) AS d, string(float(x)) AS f, float(x) AS sent FROM VALUES (0D), (100D), (0.001D), (0.00099D), (-1e-4D), (1.25e-11D), (9999999D), (1e7D), (-123456789.25D), (1e15D), (2e23D), (201696.875D), (100000.125D), (5.684341886080802e-14D), (4.9e-324D), (3.4028235e38D), (NULL) AS t(x);
--= d: string | f: string | sent: float
--> 0.0 | 0.0 | 0
--> 100.0 | 100.0 | 100
--> 0.001 | 0.001 | 0.001
--> 9.9E-4 | 9.9E-4 | 0.00099
--> -1.0E-4 | -1.0E-4 | -0.0001
--> 1.25E-11 | 1.25E-11 | 1.25e-11
--> 9999999.0 | 9999999.0 | 9999999
--> 1.0E7 | 1.0E7 | 10000000
--> -1.2345678925E8 | -1.23456792E8 | -123456792
--> 1.0E15 | 9.9999999E14 | 999999990000000
--> 1.9999999999999998E23 | 2.0E23 | 2e+23
--> 201696.875 | 201696.88 | 201696.88
--> 100000.125 | 100000.125 | 100000.125
--> 5.6843418860808015E-14 | 5.684342E-14 | 5.684342e-14
--> 4.9E-324 | 0.0 | 0
--> 3.4028235E38 | 3.4028235E38 | 3.4028235e+38
--> NULL | NULL | NULL
CREATE TEMPORARY VIEW fractions AS SELECT x AS x FROM VALUES (0.5), (-0.00000012), (0.0), (0.000001), (NULL) AS t(x);
--= ok
SELECT x, string(x) AS shown, string(CAST(x AS DECIMAL(8,8))) AS no_whole_digits FROM fractions;
--= x: decimal(8,8) | shown: string | no_whole_digits: string
--> 0.50000000 | 0.50000000 | 0.50000000
--> -0.00000012 | -0.00000012 | -0.00000012
--> 0.00000000 | 0.00000000 | 0.00000000
--> 0.00000100 | 0.00000100 | 0.00000100
--> NULL | NULL | NULL
SELECT x, string(x) AS shown FROM VALUES (DATE '2024-02-29'), (DATE '0000-12-31'), (DATE '-0044-03-15'), (DATE '10000-01-01'), (NULL) AS t(x);
--= x: date | shown: string
--> 2024-02-29 | 2024-02-29
--> 0000-12-31 | 0000-12-31
--> -0044-03-15 | -0044-03-15
--> +10000-01-01 | +10000-01-01
--> NULL | NULL
SELECT x, string(x) AS shown FROM VALUES (TIMESTAMP '2024-02-29 01:02:03.040'), (TIMESTAMP '0001-01-01'), (TIMESTAMP '-0001-12-31 23:59:59.999999'), (NULL) AS t(x);
--= x: timestamp | shown: string
--> 2024-02-29 01:02:03.04 | 2024-02-29 01:02:03.04
--> 0001-01-01 00:00:00 | 0001-01-01 00:00:00
--> -0001-12-31 23:59:59.999999 | -0001-12-31 23:59:59.999999
--> NULL | NULL
SELECT string(x) FROM VALUES (X'C3A9'), (X'41FF42'), (X''), (NULL) AS t(x);
--= x: string
--> é
--> A�B
--> ""
--> NULL
SELECT x, string(x) AS shown FROM VALUES (array('a', NULL, 'b"c')), (array()), (NULL) AS t(x);
--= x: array | shown: string
--> ["a",null,"b"c"] | [a, null, b"c]
--> [] | []
--> NULL | NULL
SELECT x, string(x) AS shown FROM VALUES (map(2, array(1.50), 10, NULL)), (map()), (NULL) AS t(x);
--= x: map | shown: string
--> {10:null,2:[1.50]} | {2 -> [1.50], 10 -> null}
--> {} | {}
--> NULL | NULL
SELECT x, string(x) AS shown FROM VALUES (named_struct('a b', 1e10F, 'c', X'41', 'd', INTERVAL 90 MINUTES, 'e', named_struct('f', NULL))), (NULL) AS t(x);
--= x: struct | shown: string
--> {"a b":1.0E10,"c":A,"d":0 01:30:00.000000000,"e":{"f":null}} | {1.0E10, A, INTERVAL '90' MINUTE, {null}}
--> NULL | NULL
SET spark.sql.binaryOutputStyle = BASIC;
--= key: string | value: string
--> spark.sql.binaryOutputStyle | BASIC
SELECT x FROM VALUES (array(X'41FF', X'', NULL)) AS t(x);
--= x: array
--> [[65, -1],[],null]
SET spark.sql.binaryOutputStyle = BASE64;
--= key: string | value: string
--> spark.sql.binaryOutputStyle | BASE64
SELECT x FROM VALUES (array(X'41FF', X'', NULL)) AS t(x);
--= x: array
--> [Qf8,,null]
SET spark.sql.binaryOutputStyle = HEX;
--= key: string | value: string
--> spark.sql.binaryOutputStyle | HEX
SELECT x FROM VALUES (array(X'41FF', X'', NULL)) AS t(x);
--= x: array
--> [41FF,,null]
SET spark.sql.binaryOutputStyle = HEX_DISCRETE;
--= key: string | value: string
--> spark.sql.binaryOutputStyle | HEX_DISCRETE
SELECT x FROM VALUES (array(X'41FF', X'', NULL)) AS t(x);
--= x: array
--> [[41 FF],[],null]
SET spark.sql.ansi.enabled = false;
--= key: string | value: string
--> spark.sql.ansi.enabled | false
SELECT x, string(x) AS shown, string(array(x)) AS inside FROM fractions;
--= x: decimal(8,8) | shown: string | inside: string
--> 0.50000000 | 0.50000000 | [0.50000000]
--> -0.00000012 | -1.2E-7 | [-1.2E-7]
--> 0.00000000 | 0E-8 | [0E-8]
--> 0.00000100 | 0.00000100 | [0.00000100]
--> NULL | NULL | [null]
