SELECT s, encode(s, 'UTF-8'), encode(s, 'utf-16'), encode(s, 'UTF-16LE'), encode(s, 'UTF-32'), decode(encode(s, 'utf-16'), 'utf-16') FROM VALUES ('né🔥'), (''), (NULL) AS t(s);
SELECT b, c, decode(b, c) FROM VALUES (X'E9', 'ISO-8859-1'), (X'FFFE4100', 'utf-16'), (X'41', 'us-ascii'), (X'41', NULL) AS t(b, c);
SELECT decode(b, 'utf-8') FROM VALUES (X'41'), (X'C3') AS t(b);
SELECT encode('é', 'US-ASCII');
SELECT encode('a', 'koi8-r');
SELECT n, decode(n, 1, 'one', NULL, 'none'), decode(n, 2, 20, -1) FROM VALUES (1), (2), (NULL) AS t(n);
SELECT n, base64(repeat('x', n)) FROM VALUES (0), (1), (57), (58), (114), (NULL) AS t(n);
SELECT s, unbase64(s) FROM VALUES ('dGlu'), ('dA=='), ('dA'), (' d G!lu'), (''), (NULL) AS t(s);
SELECT unbase64('dGluZ');
-- Padding cannot have a space inside it.
SELECT s, try_to_binary(s), try_to_binary(s, 'BASE64'), to_binary(s, 'utf8') FROM VALUES ('abc'), ('d A== '), ('dA= ='), ('d!'), (''), (NULL) AS t(s);
SELECT to_binary('xy');
SELECT to_binary('ab', 'octal');
SELECT try_to_binary('ab', 'octal'), to_binary('ab', NULL);
SELECT b, is_valid_utf8(b), is_valid_utf8(string(b)), make_valid_utf8(b), try_validate_utf8(b) FROM VALUES (X'C3A9'), (X'41E28241'), (X''), (NULL) AS t(b);
SELECT validate_utf8(b) FROM VALUES (X'FF') AS t(b);
SET spark.sql.legacy.javaCharsets=true;
SET spark.sql.legacy.codingErrorAction=true;
SELECT encode('жé', 'koi8-r'), encode('é🔥', 'us-ascii'), decode(X'41E9', 'us-ascii');
