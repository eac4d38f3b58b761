CREATE TEMPORARY VIEW lines AS SELECT * FROM VALUES ('ab=12, cd=3;e'), ('ab\n'), ('b\r\nab'), ('éa 🔥 ab7'), ('aabba'), (''), (NULL) AS t(s);
--= ok
-- The anchors whose meaning differs between Java and RE2.
SELECT s, s RLIKE 'b$', regexp(s, '(?m)b$'), regexp_like(s, '(?m)^$'), s RLIKE '\\ba', s RLIKE '^.*\\z', s RLIKE 'b\\R{2}' FROM lines;
--= s: string | RLIKE(s, b$): boolean | REGEXP(s, (?m)b$): boolean | REGEXP_LIKE(s, (?m)^$): boolean | RLIKE(s, \ba): boolean | RLIKE(s, ^.*\z): boolean | RLIKE(s, b\R{2}): boolean
--> ab=12, cd=3;e | false | false | false | true | true | false
--> "ab\n" | true | true | false | true | false | false
--> "b\r\nab" | true | true | false | true | false | false
--> éa 🔥 ab7 | false | false | false | true | true | false
--> aabba | false | false | false | true | true | false
--> "" | false | false | false | false | true | false
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL
SELECT s, regexp_extract(s, '([a-z]+)=(\\d+)', 2), regexp_extract(s, '(x)?b'), regexp_extract_all(s, '(a)|b'), regexp_extract_all(s, '\\d*', 0), regexp_substr(s, '\\d+') FROM lines WHERE s IS NULL OR s NOT LIKE 'é%';
--= s: string | regexp_extract(s, ([a-z]+)=(\d+), 2): string | regexp_extract(s, (x)?b, 1): string | regexp_extract_all(s, (a)|b, 1): array | regexp_extract_all(s, \d*, 0): array | regexp_substr(s, \d+): string
--> ab=12, cd=3;e | 12 | "" | ["a",""] | ["","","","12","","","","","","3","","",""] | 12
--> "ab\n" | "" | "" | ["a",""] | ["","","",""] | NULL
--> "b\r\nab" | "" | "" | ["","a",""] | ["","","","","",""] | NULL
--> aabba | "" | "" | ["a","a","","","a"] | ["","","","","",""] | NULL
--> "" | "" | "" | [] | [""] | NULL
--> NULL | NULL | NULL | NULL | NULL | NULL
-- Positions count characters.
SELECT s, regexp_count(s, 'a'), regexp_instr(s, 'b'), regexp_instr(s, '(?<=a)b'), regexp_replace(s, 'a', '_', 7) FROM lines;
--= s: string | regexp_count(s, a): int | regexp_instr(s, b, 0): int | regexp_instr(s, (?<=a)b, 0): int | regexp_replace(s, a, _, 7): string
--> ab=12, cd=3;e | 1 | 2 | 2 | ab=12, cd=3;e
--> "ab\n" | 1 | 2 | 2 | "ab\n"
--> "b\r\nab" | 1 | 1 | 5 | "b\r\nab"
--> éa 🔥 ab7 | 2 | 7 | 7 | éa 🔥 ab7
--> aabba | 3 | 3 | 3 | aabba
--> "" | 0 | 0 | 0 | ""
--> NULL | NULL | NULL | NULL | NULL
SELECT s, regexp_replace(s, '(?<key>\\w+)=(\\d)', '$2\\$${key}$11'), regexp_replace(s, '[^a-z]', ''), regexp_replace(s, '[ab]', 'ba'), regexp_replace(s, '^a*', '>'), regexp_replace(s, 'b*', '-') FROM lines;
--= s: string | regexp_replace(s, (?<key>\w+)=(\d), $2\$$11, 1): string | regexp_replace(s, [^a-z], , 1): string | regexp_replace(s, [ab], ba, 1): string | regexp_replace(s, ^a*, >, 1): string | regexp_replace(s, b*, -, 1): string
--> ab=12, cd=3;e | 1$ab12, 3$cd1;e | abcde | baba=12, cd=3;e | >b=12, cd=3;e | -a--=-1-2-,- -c-d-=-3-;-e-
--> "ab\n" | "ab\n" | ab | "baba\n" | ">b\n" | "-a--\n-"
--> "b\r\nab" | "b\r\nab" | bab | "ba\r\nbaba" | ">b\r\nab" | "--\r-\n-a--"
--> éa 🔥 ab7 | éa 🔥 ab7 | aab | éba 🔥 baba7 | >éa 🔥 ab7 | -é-a- -?-?- -a--7-
--> aabba | aabba | aabba | bababababa | >bba | -a-a--a-
--> "" | "" | "" | "" | > | -
--> NULL | NULL | NULL | NULL | NULL | NULL
SELECT s, split(s, 'a'), split(s, 'a', 2), split(s, '[,;=]'), split(s, '[,;=]', 2), split(s, '\\W+'), split(s, ''), split(s, '', 3), split(s, '(?=b)'), split(s, '^a') FROM lines;
--= s: string | split(s, a, -1): array | split(s, a, 2): array | split(s, [,;=], -1): array | split(s, [,;=], 2): array | split(s, \W+, -1): array | split(s, , -1): array | split(s, , 3): array | split(s, (?=b), -1): array | split(s, ^a, -1): array
--> ab=12, cd=3;e | ["","b=12, cd=3;e"] | ["","b=12, cd=3;e"] | ["ab","12"," cd","3","e"] | ["ab","12, cd=3;e"] | ["ab","12","cd","3","e"] | ["a","b","=","1","2",","," ","c","d","=","3",";","e"] | ["a","b","=12, cd=3;e"] | ["a","b=12, cd=3;e"] | ["","b=12, cd=3;e"]
--> "ab\n" | "[\"\",\"b\n\"]" | "[\"\",\"b\n\"]" | "[\"ab\n\"]" | "[\"ab\n\"]" | ["ab",""] | "[\"a\",\"b\",\"\n\"]" | "[\"a\",\"b\",\"\n\"]" | "[\"a\",\"b\n\"]" | "[\"\",\"b\n\"]"
--> "b\r\nab" | "[\"b\r\n\",\"b\"]" | "[\"b\r\n\",\"b\"]" | "[\"b\r\nab\"]" | "[\"b\r\nab\"]" | ["b","ab"] | "[\"b\",\"\r\",\"\n\",\"a\",\"b\"]" | "[\"b\",\"\r\",\"\nab\"]" | "[\"b\r\na\",\"b\"]" | "[\"b\r\nab\"]"
--> éa 🔥 ab7 | ["é"," 🔥 ","b7"] | ["é"," 🔥 ab7"] | ["éa 🔥 ab7"] | ["éa 🔥 ab7"] | ["","a","ab7"] | ["é","a"," ","🔥"," ","a","b","7"] | ["é","a"," 🔥 ab7"] | ["éa 🔥 a","b7"] | ["éa 🔥 ab7"]
--> aabba | ["","","bb",""] | ["","abba"] | ["aabba"] | ["aabba"] | ["aabba"] | ["a","a","b","b","a"] | ["a","a","bba"] | ["aa","b","ba"] | ["","abba"]
--> "" | [""] | [""] | [""] | [""] | [""] | [""] | [""] | [""] | [""]
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
-- Only a backtracking engine has these.
SELECT s, regexp_extract(s, '(.)\\1', 0), s RLIKE 'a*+a', s RLIKE '(?>a|ab)=', regexp_replace(s, '(?<![a-z])[a-z](?!=)', '#'), regexp_extract(s, '(?:(a)|b)*(?!x)') FROM lines;
--= s: string | regexp_extract(s, (.)\1, 0): string | RLIKE(s, a*+a): boolean | RLIKE(s, (?>a|ab)=): boolean | regexp_replace(s, (?<![a-z])[a-z](?!=), #, 1): string | regexp_extract(s, (?:(a)|b)*(?!x), 1): string
--> ab=12, cd=3;e | "" | false | false | #b=12, #d=3;# | a
--> "ab\n" | "" | false | false | "#b\n" | a
--> "b\r\nab" | "" | false | false | "#\r\n#b" | ""
--> éa 🔥 ab7 | "" | false | false | é# 🔥 #b7 | ""
--> aabba | aa | false | false | #abba | a
--> "" | "" | false | false | "" | ""
--> NULL | NULL | NULL | NULL | NULL | NULL
SELECT p, regexp_extract_all('Éé aZ_9 [x]-', p, 0) FROM VALUES ('(?i)é|z'), ('(?iu)é'), ('(?U)\\w+'), ('\\p{Lu}'), ('\\p{Punct}'), ('\\p{IsLatin}+'), ('[a-z&&[^a]]'), ('[]-]'), ('\\Q[x]\\E'), ('(?x) a Z # note'), ('\\x5a|\\u0039|\\0141'), (NULL) AS t(p);
--= p: string | regexp_extract_all(Éé aZ_9 [x]-, p, 0): array
--> (?i)é|z | ["é","Z"]
--> (?iu)é | ["É","é"]
--> (?U)\w+ | ["Éé","aZ_9","x"]
--> \p{Lu} | ["É","Z"]
--> \p{Punct} | ["_","[","]","-"]
--> \p{IsLatin}+ | ["Éé","aZ","x"]
--> [a-z&&[^a]] | ["x"]
--> []-] | ["]","-"]
--> \Q[x]\E | ["[x]"]
--> (?x) a Z # note | ["aZ"]
--> \x5a|\u0039|\0141 | ["a","Z","9"]
--> NULL | NULL
SELECT regexp_extract('a', 'b', 5), regexp_replace('a', 'b', '$5');
--= regexp_extract(a, b, 5): string | regexp_replace(a, b, $5, 1): string
--> "" | a
SELECT regexp_extract(s, 'a', 1) FROM lines;
--! INVALID_PARAMETER_VALUE.REGEX_GROUP_INDEX
SELECT regexp_replace(s, 'a', '$1') FROM lines;
--! INVALID_REGEXP_REPLACE
SELECT regexp_replace('a', 'a', 'b', 0);
--! DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE
SELECT s RLIKE '[a' FROM lines;
--! INVALID_PARAMETER_VALUE.PATTERN
SELECT 'a' RLIKE 'a**';
--! INVALID_PARAMETER_VALUE.PATTERN
SELECT 'a' RLIKE '\\y';
--! INVALID_PARAMETER_VALUE.PATTERN
SELECT 'a' RLIKE '(?<=(ab)*)a';
--! INVALID_PARAMETER_VALUE.PATTERN
