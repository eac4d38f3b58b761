CREATE TEMPORARY VIEW lines AS SELECT * FROM VALUES ('ab=12, cd=3;e'), ('ab\n'), ('b\r\nab'), ('éa 🔥 ab7'), ('aabba'), (''), (NULL) AS t(s);
-- The anchors whose meaning differs between Java and RE2.
SELECT s, s RLIKE 'b$', regexp(s, '(?m)b$'), regexp_like(s, '(?m)^$'), s RLIKE '\\ba', s RLIKE '^.*\\z', s RLIKE 'b\\R{2}' FROM lines;
SELECT s, regexp_extract(s, '([a-z]+)=(\\d+)', 2), regexp_extract(s, '(x)?b'), regexp_extract_all(s, '(a)|b'), regexp_extract_all(s, '\\d*', 0), regexp_substr(s, '\\d+') FROM lines WHERE s IS NULL OR s NOT LIKE 'é%';
-- Positions count characters.
SELECT s, regexp_count(s, 'a'), regexp_instr(s, 'b'), regexp_instr(s, '(?<=a)b'), regexp_replace(s, 'a', '_', 7) FROM lines;
SELECT s, regexp_replace(s, '(?<key>\\w+)=(\\d)', '$2\\$${key}$11'), regexp_replace(s, '[^a-z]', ''), regexp_replace(s, '[ab]', 'ba'), regexp_replace(s, '^a*', '>'), regexp_replace(s, 'b*', '-') FROM lines;
SELECT s, split(s, 'a'), split(s, 'a', 2), split(s, '[,;=]'), split(s, '[,;=]', 2), split(s, '\\W+'), split(s, ''), split(s, '', 3), split(s, '(?=b)'), split(s, '^a') FROM lines;
-- Only a backtracking engine has these.
SELECT s, regexp_extract(s, '(.)\\1', 0), s RLIKE 'a*+a', s RLIKE '(?>a|ab)=', regexp_replace(s, '(?<![a-z])[a-z](?!=)', '#'), regexp_extract(s, '(?:(a)|b)*(?!x)') FROM lines;
SELECT p, regexp_extract_all('Éé aZ_9 [x]-', p, 0) FROM VALUES ('(?i)é|z'), ('(?iu)é'), ('(?U)\\w+'), ('\\p{Lu}'), ('\\p{Punct}'), ('\\p{IsLatin}+'), ('[a-z&&[^a]]'), ('[]-]'), ('\\Q[x]\\E'), ('(?x) a Z # note'), ('\\x5a|\\u0039|\\0141'), (NULL) AS t(p);
SELECT regexp_extract('a', 'b', 5), regexp_replace('a', 'b', '$5');
SELECT regexp_extract(s, 'a', 1) FROM lines;
SELECT regexp_replace(s, 'a', '$1') FROM lines;
SELECT regexp_replace('a', 'a', 'b', 0);
SELECT s RLIKE '[a' FROM lines;
SELECT 'a' RLIKE 'a**';
SELECT 'a' RLIKE '\\y';
SELECT 'a' RLIKE '(?<=(ab)*)a';
