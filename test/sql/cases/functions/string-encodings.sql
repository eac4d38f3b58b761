SELECT s, encode(s, 'UTF-8'), encode(s, 'utf-16'), encode(s, 'UTF-16LE'), encode(s, 'UTF-32'), decode(encode(s, 'utf-16'), 'utf-16') FROM VALUES ('né🔥'), (''), (NULL) AS t(s);
--= s: string | encode(s, UTF-8): binary | encode(s, utf-16): binary | encode(s, UTF-16LE): binary | encode(s, UTF-32): binary | decode(encode(s, utf-16), utf-16): string
--> né🔥 | X'6EC3A9F09F94A5' | X'FEFF006E00E9D83DDD25' | X'6E00E9003DD825DD' | X'0000006E000000E90001F525' | né🔥
--> "" | X'' | X'' | X'' | X'' | ""
--> NULL | NULL | NULL | NULL | NULL | NULL
SELECT b, c, decode(b, c) FROM VALUES (X'E9', 'ISO-8859-1'), (X'FFFE4100', 'utf-16'), (X'41', 'us-ascii'), (X'41', NULL) AS t(b, c);
--= b: binary | c: string | decode(b, c): string
--> X'E9' | ISO-8859-1 | é
--> X'FFFE4100' | utf-16 | A
--> X'41' | us-ascii | A
--> X'41' | NULL | NULL
SELECT decode(b, 'utf-8') FROM VALUES (X'41'), (X'C3') AS t(b);
--! MALFORMED_CHARACTER_CODING
SELECT encode('é', 'US-ASCII');
--! MALFORMED_CHARACTER_CODING
SELECT encode('a', 'koi8-r');
--! INVALID_PARAMETER_VALUE.CHARSET
SELECT n, decode(n, 1, 'one', NULL, 'none'), decode(n, 2, 20, -1) FROM VALUES (1), (2), (NULL) AS t(n);
--= n: int | decode(n, 1, one, NULL, none): string | decode(n, 2, 20, -1): int
--> 1 | one | -1
--> 2 | NULL | 20
--> NULL | none | -1
SELECT n, base64(repeat('x', n)) FROM VALUES (0), (1), (57), (58), (114), (NULL) AS t(n);
--= n: int | base64(repeat(x, n)): string
--> 0 | ""
--> 1 | eA==
--> 57 | eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4
--> 58 | "eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4\r\neA=="
--> 114 | "eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4\r\neHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4"
--> NULL | NULL
SELECT s, unbase64(s) FROM VALUES ('dGlu'), ('dA=='), ('dA'), (' d G!lu'), (''), (NULL) AS t(s);
--= s: string | unbase64(s): binary
--> dGlu | X'74696E'
--> dA== | X'74'
--> dA | X'74'
--> " d G!lu" | X'74696E'
--> "" | X''
--> NULL | NULL
SELECT unbase64('dGluZ');
--! INVALID_REQUEST
-- Padding cannot have a space inside it or after it.
SELECT s, try_to_binary(s), try_to_binary(s, 'BASE64'), to_binary(s, 'utf8') FROM VALUES ('abc'), ('d A== '), ('dA= ='), ('d!'), (''), (NULL) AS t(s);
--= s: string | try_to_binary(s): binary | try_to_binary(s, BASE64): binary | to_binary(s, utf8): binary
--> abc | X'0ABC' | X'69B7' | X'616263'
--> "d A== " | NULL | NULL | X'6420413D3D20'
--> dA= = | NULL | NULL | X'64413D203D'
--> d! | NULL | NULL | X'6421'
--> "" | X'' | X'' | X''
--> NULL | NULL | NULL | NULL
SELECT to_binary('xy');
--! CONVERSION_INVALID_INPUT
SELECT to_binary('ab', 'octal');
--! DATATYPE_MISMATCH.INVALID_ARG_VALUE
SELECT try_to_binary('ab', 'octal'), to_binary('ab', NULL);
--= try_to_binary(ab, octal): binary | to_binary(ab, NULL): binary
--> NULL | NULL
SELECT b, is_valid_utf8(b), is_valid_utf8(string(b)), make_valid_utf8(b), try_validate_utf8(b) FROM VALUES (X'C3A9'), (X'41E28241'), (X''), (NULL) AS t(b);
--= b: binary | is_valid_utf8(b): boolean | is_valid_utf8(b): boolean | make_valid_utf8(b): string | try_validate_utf8(b): string
--> X'C3A9' | true | true | é | é
--> X'41E28241' | false | false | A�A | NULL
--> X'' | true | true | "" | ""
--> NULL | NULL | NULL | NULL | NULL
SELECT validate_utf8(b) FROM VALUES (X'FF') AS t(b);
--! INVALID_UTF8_STRING
SET spark.sql.legacy.javaCharsets=true;
--= key: string | value: string
--> spark.sql.legacy.javaCharsets | true
SET spark.sql.legacy.codingErrorAction=true;
--= key: string | value: string
--> spark.sql.legacy.codingErrorAction | true
SELECT encode('жé', 'koi8-r'), encode('é🔥', 'us-ascii'), decode(X'41E9', 'us-ascii');
--= encode(жé, koi8-r): binary | encode(é🔥, us-ascii): binary | decode(X'41E9', us-ascii): string
--> X'D63F' | X'3F3F' | A�
