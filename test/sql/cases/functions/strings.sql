CREATE TEMPORARY VIEW words AS SELECT * FROM VALUES ('  flint and STEEL ', 'l', 3, 2), ('Maß İz ΟΔΟΣ ǆ ﬁx', 'ß', -4, 9), ('🔥a🔥', '🔥', 2, -1), ('', '', 0, 0), ('aaaa', 'aa', -2, 1), ('tin', '', 7, 2), ('\u00a0tin\u3000', 't', -9, 6), (NULL, 'a', 1, 1), ('tin', NULL, 5, NULL), ('tin', 'i', NULL, 1) AS t(s, p, n, m);
SELECT s, upper(s), lcase(s), initcap(s), length(s), octet_length(s), bit_length(s), ascii(s) FROM words;
-- Only U+0020 is a space.
SELECT s, trim(s), ltrim(s), rtrim(s), trim(s || ' '), trim(BOTH p FROM s), ltrim(p, s), rtrim(p, s), btrim(s, p) FROM words;
SELECT s, n, lpad(s, n, p), rpad(s, n, p), lpad(s, n), lpad(binary(s), n, binary(p)), rpad(binary(s), n), repeat(s, n), space(n) FROM words;
SELECT s, n, substr(s, n, m), substr(s, n), substr(s, -2), substr(s, 2, n), substr(binary(s), n, m), left(s, n), right(s, n) FROM words;
SELECT s, n, overlay(s PLACING p FROM n FOR m), overlay(s, p, n), overlay(binary(s), binary(p), n, m), overlay(s, p, 2, 2147483647) FROM words;
SELECT overlay(X'01', 'a', 1);
SELECT s, p, instr(s, p), locate(p, s, n), position(p IN s), contains(s, p), startswith(s, p), endswith(binary(s), binary(p)), find_in_set(p, concat('x,', p, ',')) FROM words;
SELECT s, p, replace(s, p, '_'), replace(s, p), translate(s, p, 'é'), translate(s, 'aat', p), quote(s || "'") FROM words;
SELECT s, p, concat_ws(p, s, array(s, NULL, p), n), concat_ws('-', array(p), array(), m), concat_ws(p) FROM words;
-- Occurrences that overlap each count in substring_index.
SELECT s, p, n, split_part(s, p, nullif(n, 0)), split_part(s, 'a', -2), substring_index(s, p, n), substring_index(s, 'a', n), substring_index(s, 'aa', 2) FROM words;
SELECT split_part(s, 'a', n) FROM words;
SELECT s, p, levenshtein(s, p), levenshtein(s, 'tan', 1), soundex(s), sentences(s) FROM words;
SELECT sentences('It costs 4.50, or 5%. Too much? Ask the well-known Mr. Flint. ok');
SELECT s, mask(s), mask(s, 'a', 'B', '1', '*'), mask(s, lowerChar => NULL, otherChar => '.') FROM words;
SELECT mask('a', 'XY');
SELECT n, ascii(chr(n)), length(char(n)) FROM VALUES (-1), (0), (233), (321), (NULL) AS t(n);
SELECT s, luhn_check(s) FROM VALUES ('4242424242424242'), ('4242424242424243'), ('18'), ('١٨'), (''), ('1 8'), (NULL) AS t(s);
SELECT randstr(12, 99), randstr(0, 1);
SELECT randstr(-1, 0);
SELECT n, elt(n, 'a', 2), elt(n, X'01', X'02') FROM VALUES (1), (2), (NULL) AS t(n);
SELECT elt(n, 'a', 'b') FROM VALUES (3) AS t(n);
SET spark.sql.ansi.enabled=false;
SELECT elt(n, 'a', 'b'), left('flint', 'x') FROM VALUES (3), (0) AS t(n);
SET spark.sql.function.eltOutputAsString=true;
SELECT elt(1, X'41', X'42');
