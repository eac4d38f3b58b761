SELECT id, from_xml(x, 'a INT, b ARRAY<STRING>, c STRUCT<_k: INT, _VALUE: STRING, d: INT>, m MAP<STRING, STRING>, s STRING, _id INT, _VALUE STRING') AS r
FROM VALUES (1, ''), (2, NULL), (3, '<r/>'), (4, '<r><a>x</a><s>y</s></r>'), (5, '<r><s>y</s><a>x</a><b>1</b></r>'),
  (6, '<r id="1">t<a> 1 </a><b>é😀</b><b/><b> </b><c k="2"> v </c><m z="1"><p>1</p><q/></m><s><i u="1">a</i> b &amp; <j/></s></r>'),
  (7, '<r><a/><c/><m/><s/></r>'), (8, '<r><a>1</a><a>2</a><s k="1">a<![CDATA[<b>]]><!--c-->d</s><c><d>x</d>v</c></r>'),
  (9, '<r><a>1</a><s>'), (10, '<r><s>😀😀</s><a>1</a></r>x'), (11, '<r id="x"><a>1</a></r>'), (12, '<r><a><z/></a><s>y</s></r>'),
  (13, '<r>p<a>1</a>q<c>u<d>1</d>w</c><m>t</m></r>'), (14, '<r><n:a>1</n:a><A>2</A></r>'),
  (15, '<?xml version="1.0"?>\n<r>\n  <z><a>5</a></z>\n  <a> </a>\n  <m>\n <k>v</k>\n </m>\n</r>'),
  (16, '<!DOCTYPE r [<!ENTITY e "1">]><r><a>&e;</a></r>'), (17, '<r><a>+7</a><c k="x"><d>1</d></c></r>') AS t(id, x);
--= id: int | r: struct
--> 1 | {"a":null,"b":null,"c":null,"m":null,"s":null,"_id":null,"_VALUE":null}
--> 2 | NULL
--> 3 | {"a":null,"b":null,"c":null,"m":null,"s":null,"_id":null,"_VALUE":null}
--> 4 | {"a":null,"b":null,"c":null,"m":null,"s":null,"_id":null,"_VALUE":"x"}
--> 5 | {"a":null,"b":null,"c":null,"m":null,"s":"y","_id":null,"_VALUE":"x"}
--> 6 | {"a":1,"b":["é😀","",""],"c":{"_k":2,"_VALUE":"v","d":null},"m":{"_z":"1","p":"1","q":""},"s":"<i u="1">a</i> b & <j></j>","_id":1,"_VALUE":"t"}
--> 7 | {"a":null,"b":null,"c":{"_k":null,"_VALUE":null,"d":null},"m":null,"s":"","_id":null,"_VALUE":null}
--> 8 | {"a":2,"b":null,"c":null,"m":null,"s":"a<b>d","_id":null,"_VALUE":"v"}
--> 9 | {"a":null,"b":null,"c":null,"m":null,"s":null,"_id":null,"_VALUE":null}
--> 10 | {"a":1,"b":null,"c":null,"m":null,"s":"😀😀","_id":null,"_VALUE":null}
--> 11 | {"a":null,"b":null,"c":null,"m":null,"s":null,"_id":null,"_VALUE":null}
--> 12 | {"a":null,"b":null,"c":null,"m":null,"s":null,"_id":null,"_VALUE":null}
--> 13 | {"a":1,"b":null,"c":{"_k":null,"_VALUE":"w","d":1},"m":null,"s":null,"_id":null,"_VALUE":"t"}
--> 14 | {"a":2,"b":null,"c":null,"m":null,"s":null,"_id":null,"_VALUE":null}
--> 15 | {"a":null,"b":null,"c":null,"m":{"k":"v"},"s":null,"_id":null,"_VALUE":null}
--> 16 | {"a":null,"b":null,"c":null,"m":null,"s":null,"_id":null,"_VALUE":null}
--> 17 | {"a":7,"b":null,"c":null,"m":null,"s":null,"_id":null,"_VALUE":null}
SELECT v, from_xml(concat('<r><v>', v, '</v></r>'), 'v BOOLEAN').v AS b, from_xml(concat('<r><v>', v, '</v></r>'), 'v DOUBLE').v AS d,
  from_xml(concat('<r><v>', v, '</v></r>'), 'v DECIMAL(6,1)').v AS m, from_xml(concat('<r><v>', v, '</v></r>'), 'v BIGINT').v AS l
FROM VALUES ('1'), ('TRUE'), ('1,000.25'), ('-1e2'), ('1.5x'), ('NaN'), ('+2'), ('1,000'), ('2d') AS t(v);
--= v: string | b: boolean | d: double | m: decimal(6,1) | l: bigint
--> 1 | true | 1 | 1.0 | 1
--> TRUE | true | NULL | NULL | NULL
--> 1,000.25 | NULL | 1000.25 | 1000.3 | NULL
--> -1e2 | NULL | -100 | -100.0 | NULL
--> 1.5x | NULL | 1.5 | NULL | NULL
--> NaN | NULL | NaN | NULL | NULL
--> +2 | NULL | 2 | 2.0 | 2
--> 1,000 | NULL | 1000 | 1000.0 | NULL
--> 2d | NULL | 2 | NULL | NULL
SELECT from_xml('<r k="1"><n:a>-</n:a><n:b> x </n:b><c j="2">3</c></r>', '`@k` INT, a INT, b STRING, c STRUCT<`@j`: INT, t: INT>',
  map('ignoreNamespace', 'true', 'nullValue', '-', 'ignoreSurroundingSpaces', 'false', 'attributePrefix', '@', 'valueTag', 't')) AS r;
--= r: struct
--> {"@k":1,"a":null,"b":" x ","c":{"@j":2,"t":3}}
SELECT from_xml(x, 'a INT, _corrupt_record STRING') AS r FROM VALUES ('<r><a>1</a></r>'), ('<r><a>x</a></r>'), ('<r') AS t(x);
--= r: struct
--> {"a":1,"_corrupt_record":null}
--> {"a":null,"_corrupt_record":"<r><a>x</a></r>"}
--> {"a":null,"_corrupt_record":"<r"}
SELECT from_xml('<r><a>x</a></r>', 'a INT', map('mode', 'FAILFAST'));
--! MALFORMED_RECORD_IN_PARSING.WITHOUT_SUGGESTION
SELECT from_xml('<r/>', 'ARRAY<INT>');
--! DATATYPE_MISMATCH.INVALID_XML_SCHEMA
SELECT from_xml('<r/>', 'm MAP<INT, INT>');
--! DATATYPE_MISMATCH.INVALID_XML_MAP_KEY_TYPE
SELECT schema_of_xml('<r id="1">t<a>1</a><a>1.5</a><b/><c k="x">true</c><d>2020-01-01</d><e>2020-01-01 00:00:00</e><f><g>1</g></f><f>2</f><h k="1"/><i>99999999999999999999</i><j>1d</j><k>1,000</k>u</r>') AS a,
  schema_of_xml('<r/>') AS b, schema_of_xml('<r') AS c, schema_of_xml('<r><a k="1">1</a><a>2.5</a><b/><b><c>1</c><c>x</c></b><t>2020-01-01</t><t>2020-01-01T01:00:00</t><u>2020-01</u></r>') AS d;
--= a: string | b: string | c: string | d: string
--> STRUCT<_VALUE: ARRAY<STRING>, _id: BIGINT, a: ARRAY<DOUBLE>, b: STRING, c: STRUCT<_VALUE: BOOLEAN, _k: STRING>, d: DATE, e: TIMESTAMP, f: ARRAY<STRING>, h: STRUCT<_k: BIGINT>, i: DOUBLE, j: STRING, k: STRING> | STRUCT<> | STRUCT<_corrupt_record: STRING> | STRUCT<a: ARRAY<STRUCT<_VALUE: DOUBLE, _k: BIGINT>>, b: ARRAY<STRUCT<c: ARRAY<STRING>>>, t: ARRAY<TIMESTAMP>, u: TIMESTAMP>
SELECT to_xml(named_struct('_id', n, 'a', s, 'b', array(n, NULL, 2), 'c', named_struct('_k', s, '_VALUE', n), 'm', map('p', n, '_q', 2),
  'aa', array(array(1, 2)), 'y', named_struct('b', n, '_VALUE', 'v'), 't', TIMESTAMP '2020-01-01')) AS x
FROM VALUES (1, '><&>"é😀]]>\r\n\t'), (NULL, NULL), (-1, ''), (0, r'a' || chr(133)) AS t(n, s);
--= x: string
--> "<ROW id=\"1\">\n    <a>&gt;&lt;&amp;&gt;\"é😀]]&gt;&#xd;\n\t</a>\n    <b>1</b>\n    <b>2</b>\n    <c k=\">&lt;&amp;>&quot;é😀]]>&#xd;&#xa;&#x9;\">1</c>\n    <m q=\"2\">\n        <p>1</p>\n    </m>\n    <aa>\n        <item>1</item>\n        <item>2</item>\n    </aa>\n    <y>\n        <b>1</b>v\n    </y>\n    <t>2020-01-01T00:00:00.000Z</t>\n</ROW>"
--> "<ROW>\n    <b>2</b>\n    <c/>\n    <m q=\"2\"/>\n    <aa>\n        <item>1</item>\n        <item>2</item>\n    </aa>\n    <y>v</y>\n    <t>2020-01-01T00:00:00.000Z</t>\n</ROW>"
--> "<ROW id=\"-1\">\n    <a></a>\n    <b>-1</b>\n    <b>2</b>\n    <c k=\"\">-1</c>\n    <m q=\"2\">\n        <p>-1</p>\n    </m>\n    <aa>\n        <item>1</item>\n        <item>2</item>\n    </aa>\n    <y>\n        <b>-1</b>v\n    </y>\n    <t>2020-01-01T00:00:00.000Z</t>\n</ROW>"
--> "<ROW id=\"0\">\n    <a>a&#x85;</a>\n    <b>0</b>\n    <b>2</b>\n    <c k=\"a\">0</c>\n    <m q=\"2\">\n        <p>0</p>\n    </m>\n    <aa>\n        <item>1</item>\n        <item>2</item>\n    </aa>\n    <y>\n        <b>0</b>v\n    </y>\n    <t>2020-01-01T00:00:00.000Z</t>\n</ROW>"
SELECT to_xml(named_struct('a', NULL, '_VALUE', 'v', '_k', NULL), map('nullValue', 'N', 'rowTag', 'r', 'indent', '')) AS x, to_xml(NULL) AS n;
--= x: string | n: string
--> "<r k=\"N\"><a>N</a>v</r>\n" | NULL
SELECT to_xml(struct(s)) AS x FROM VALUES ('a<>b>>'), ('>>a<>>b>>]>>long'), ('1234567890<>'), ('123456789<>') AS t(s);
--= x: string
--> "<ROW>\n    <s>a&lt;>b>></s>\n</ROW>"
--> "<ROW>\n    <s>&gt;&gt;a&lt;&gt;&gt;b>>]&gt;&gt;long</s>\n</ROW>"
--> "<ROW>\n    <s>1234567890&lt;&gt;</s>\n</ROW>"
--> "<ROW>\n    <s>123456789&lt;></s>\n</ROW>"
SELECT from_xml('<r K="1"><A>1</A><a>2</a></r>', '_k INT, a ARRAY<INT>') AS r, schema_of_xml('<r><b>1</b><B>x</B><C/><a/></r>') AS s;
--= r: struct | s: string
--> {"_k":1,"a":[1,2]} | STRUCT<C: STRING, a: STRING, b: ARRAY<STRING>>
SELECT to_xml(named_struct('a b', 1));
--! INVALID_REQUEST
SELECT to_xml(named_struct('a', chr(1)));
--! INVALID_REQUEST
SELECT id, xpath(x, 'a/@*|a/node()') AS nodes, xpath_string(x, 'a') AS s, xpath_boolean(x, 'a/b') AS b, xpath_double(x, 'a') AS d,
  xpath_long(x, 'a') AS l, xpath_int(x, 'a') AS i, xpath_short(x, 'a') AS h, xpath_float(x, 'a') AS f
FROM VALUES (1, '<a y="" x="é">t<b>u</b><!--c--><![CDATA[z]]>y</a>'), (2, '<a>3.9e1</a>'), (3, '<a> 99999999999 </a>'), (4, ''),
  (5, NULL), (6, '<a>-70000.9</a>'), (7, '<n:a xmlns:n="u" n:k="1"><n:b>1</n:b></n:a>'), (8, '<a xmlns="u"><b>2</b></a>'),
  (9, '<A/>'), (10, '<a>99999999999999999999</a>') AS t(id, x);
--= id: int | nodes: array | s: string | b: boolean | d: double | l: bigint | i: int | h: smallint | f: float
--> 1 | ["é","","t",null,"c","z"] | tuzy | true | NaN | 0 | 0 | 0 | NaN
--> 2 | ["3.9e1"] | 3.9e1 | false | NaN | 0 | 0 | 0 | NaN
--> 3 | [" 99999999999 "] | " 99999999999 " | false | 99999999999 | 99999999999 | 2147483647 | -1 | 99999998000
--> 4 | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
--> 5 | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
--> 6 | ["-70000.9"] | -70000.9 | false | -70000.9 | -70000 | -70000 | -4464 | -70000.9
--> 7 | ["1",null] | 1 | true | 1 | 1 | 1 | 1 | 1
--> 8 | [null] | 2 | true | 2 | 2 | 2 | 2 | 2
--> 9 | [] | "" | false | NaN | 0 | 0 | 0 | NaN
--> 10 | ["99999999999999999999"] | 99999999999999999999 | false | 100000000000000000000 | 9223372036854775807 | 2147483647 | -1 | 100000000000000000000
SELECT xpath(x, '//b[2]/preceding-sibling::*/@k') AS a, xpath(x, '//b[@k > 1]/../@n') AS b, xpath_string(x, 'name(//*[last()][not(*)])') AS c,
  xpath_int(x, 'count(//c/ancestor::*)') AS d, xpath(x, '//@k[. = 1]/../following::text()') AS e, xpath_string(x, 'n:a') AS f,
  xpath_string(x, 'concat(1 div 4, substring(//c, 2), //processing-instruction("p"))') AS g, xpath_string(x, '') AS h,
  xpath(x, '//c/preceding::*/@k') AS i, xpath_string(x, 'local-name(//@k)') AS j, xpath_string(x, '/') AS k
FROM VALUES ('<a n="top"><b k="1"/><b k="2"><c>deep</c></b><?p q?></a>') AS t(x);
--= a: array | b: array | c: string | d: int | e: array | f: string | g: string | h: string | i: array | j: string | k: string
--> ["1"] | ["top"] | c | 2 | ["deep"] | "" | 0.25eepq | NULL | ["1"] | k | deep
SELECT xpath('<a', 'a');
--! INVALID_REQUEST
SELECT xpath('<a/>', 'a[');
--! INVALID_REQUEST
SELECT xpath('<a/>', 'count(a)');
--! INVALID_REQUEST
SELECT xpath('<a/>', p) FROM VALUES ('a') AS t(p);
--! DATATYPE_MISMATCH.NON_FOLDABLE_INPUT
