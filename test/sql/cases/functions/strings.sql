CREATE TEMPORARY VIEW words AS SELECT * FROM VALUES ('  flint and STEEL ', 'l', 3, 2), ('Maß İz ΟΔΟΣ ǆ ﬁx', 'ß', -4, 9), ('🔥a🔥', '🔥', 2, -1), ('', '', 0, 0), ('aaaa', 'aa', -2, 1), ('tin', '', 7, 2), ('\u00a0tin\u3000', 't', -9, 6), (NULL, 'a', 1, 1), ('tin', NULL, 5, NULL), ('tin', 'i', NULL, 1) AS t(s, p, n, m);
--= ok
SELECT s, upper(s), lcase(s), initcap(s), length(s), octet_length(s), bit_length(s), ascii(s) FROM words;
--= s: string | upper(s): string | lcase(s): string | initcap(s): string | length(s): int | octet_length(s): int | bit_length(s): int | ascii(s): int
--> "  flint and STEEL " | "  FLINT AND STEEL " | "  flint and steel " | "  Flint And Steel " | 18 | 18 | 144 | 32
--> Maß İz ΟΔΟΣ ǆ ﬁx | MASS İZ ΟΔΟΣ Ǆ FIX | maß i̇z οδος ǆ ﬁx | Maß İz Οδος ǅ Fix | 16 | 25 | 200 | 77
--> 🔥a🔥 | 🔥A🔥 | 🔥a🔥 | 🔥a🔥 | 3 | 9 | 72 | 128293
--> "" | "" | "" | "" | 0 | 0 | 0 | 0
--> aaaa | AAAA | aaaa | Aaaa | 4 | 4 | 32 | 97
--> tin | TIN | tin | Tin | 3 | 3 | 24 | 116
--> " tin　" | " TIN　" | " tin　" | " tin　" | 5 | 8 | 64 | 160
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
--> tin | TIN | tin | Tin | 3 | 3 | 24 | 116
--> tin | TIN | tin | Tin | 3 | 3 | 24 | 116
-- Only U+0020 is a space.
SELECT s, trim(s), ltrim(s), rtrim(s), trim(s || ' '), trim(BOTH p FROM s), ltrim(p, s), rtrim(p, s), btrim(s, p) FROM words;
--= s: string | trim(s): string | ltrim(s): string | rtrim(s): string | trim(concat(s,  )): string | TRIM(BOTH p FROM s): string | TRIM(LEADING p FROM s): string | TRIM(TRAILING p FROM s): string | btrim(s, p): string
--> "  flint and STEEL " | flint and STEEL | "flint and STEEL " | "  flint and STEEL" | flint and STEEL | "  flint and STEEL " | "  flint and STEEL " | "  flint and STEEL " | "  flint and STEEL "
--> Maß İz ΟΔΟΣ ǆ ﬁx | Maß İz ΟΔΟΣ ǆ ﬁx | Maß İz ΟΔΟΣ ǆ ﬁx | Maß İz ΟΔΟΣ ǆ ﬁx | Maß İz ΟΔΟΣ ǆ ﬁx | Maß İz ΟΔΟΣ ǆ ﬁx | Maß İz ΟΔΟΣ ǆ ﬁx | Maß İz ΟΔΟΣ ǆ ﬁx | Maß İz ΟΔΟΣ ǆ ﬁx
--> 🔥a🔥 | 🔥a🔥 | 🔥a🔥 | 🔥a🔥 | 🔥a🔥 | a | a🔥 | 🔥a | a
--> "" | "" | "" | "" | "" | "" | "" | "" | ""
--> aaaa | aaaa | aaaa | aaaa | aaaa | "" | "" | "" | ""
--> tin | tin | tin | tin | tin | tin | tin | tin | tin
--> " tin　" | " tin　" | " tin　" | " tin　" | " tin　" | " tin　" | " tin　" | " tin　" | " tin　"
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
--> tin | tin | tin | tin | tin | NULL | NULL | NULL | NULL
--> tin | tin | tin | tin | tin | tin | tin | tin | tin
SELECT s, n, lpad(s, n, p), rpad(s, n, p), lpad(s, n), lpad(binary(s), n, binary(p)), rpad(binary(s), n), repeat(s, n), space(n) FROM words;
--= s: string | n: int | lpad(s, n, p): string | rpad(s, n, p): string | lpad(s, n,  ): string | lpad(s, n, p): binary | rpad(s, n, X'00'): binary | repeat(s, n): string | space(n): string
--> "  flint and STEEL " | 3 | "  f" | "  f" | "  f" | X'202066' | X'202066' | "  flint and STEEL   flint and STEEL   flint and STEEL " | "   "
--> Maß İz ΟΔΟΣ ǆ ﬁx | -4 | "" | "" | "" | X'' | X'' | "" | ""
--> 🔥a🔥 | 2 | 🔥a | 🔥a | 🔥a | X'F09F' | X'F09F' | 🔥a🔥🔥a🔥 | "  "
--> "" | 0 | "" | "" | "" | X'' | X'' | "" | ""
--> aaaa | -2 | "" | "" | "" | X'' | X'' | "" | ""
--> tin | 7 | tin | tin | "    tin" | X'74696E' | X'74696E00000000' | tintintintintintintin | "       "
--> " tin　" | -9 | "" | "" | "" | X'' | X'' | "" | ""
--> NULL | 1 | NULL | NULL | NULL | NULL | NULL | NULL | " "
--> tin | 5 | NULL | NULL | "  tin" | NULL | X'74696E0000' | tintintintintin | "     "
--> tin | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
SELECT s, n, substr(s, n, m), substr(s, n), substr(s, -2), substr(s, 2, n), substr(binary(s), n, m), left(s, n), right(s, n) FROM words;
--= s: string | n: int | substr(s, n, m): string | substr(s, n, 2147483647): string | substr(s, -2, 2147483647): string | substr(s, 2, n): string | substr(s, n, m): binary | left(s, n): string | right(s, n): string
--> "  flint and STEEL " | 3 | fl | "flint and STEEL " | "L " | " fl" | X'666C' | "  f" | "EL "
--> Maß İz ΟΔΟΣ ǆ ﬁx | -4 | ǆ ﬁx | ǆ ﬁx | ﬁx | "" | X'EFAC8178' | "" | ""
--> 🔥a🔥 | 2 | "" | a🔥 | a🔥 | a🔥 | X'' | 🔥a | a🔥
--> "" | 0 | "" | "" | "" | "" | X'' | "" | ""
--> aaaa | -2 | a | aa | aa | "" | X'61' | "" | ""
--> tin | 7 | "" | "" | in | in | X'' | tin | tin
--> " tin　" | -9 | " t" | " tin　" | "n　" | "" | X'C2A074696E' | "" | ""
--> NULL | 1 | NULL | NULL | NULL | NULL | NULL | NULL | NULL
--> tin | 5 | NULL | "" | in | in | NULL | tin | tin
--> tin | NULL | NULL | NULL | in | NULL | NULL | NULL | NULL
SELECT s, n, overlay(s PLACING p FROM n FOR m), overlay(s, p, n), overlay(binary(s), binary(p), n, m), overlay(s, p, 2, 2147483647) FROM words;
--= s: string | n: int | overlay(s, p, n, m): string | overlay(s, p, n, -1): string | overlay(s, p, n, m): binary | overlay(s, p, 2, 2147483647): string
--> "  flint and STEEL " | 3 | "  lint and STEEL " | "  llint and STEEL " | X'20206C696E7420616E6420535445454C20' | " l  flint and STEEL "
--> Maß İz ΟΔΟΣ ǆ ﬁx | -4 | ßİz ΟΔΟΣ ǆ ﬁx | ß ﬁx | X'C39F20C4B07A20CE9FCE94CE9FCEA320C78620EFAC8178' | MßMaß İz ΟΔΟΣ ǆ ﬁx
--> 🔥a🔥 | 2 | 🔥🔥🔥 | 🔥🔥🔥 | X'F0F09F94A5F09F94A5' | 🔥🔥🔥a🔥
--> "" | 0 | "" | "" | X'' | ""
--> aaaa | -2 | aaa | aaaaaa | X'616161' | aaaaaaa
--> tin | 7 | tin | tin | X'74696E' | ttin
--> " tin　" | -9 | "tin　" | "t tin　" | X'74E38080' | " t tin　"
--> NULL | 1 | NULL | NULL | NULL | NULL
--> tin | 5 | NULL | NULL | NULL | NULL
--> tin | NULL | NULL | NULL | NULL | titin
SELECT overlay(X'01', 'a', 1);
--! DATATYPE_MISMATCH.DATA_DIFF_TYPES
SELECT s, p, instr(s, p), locate(p, s, n), position(p IN s), contains(s, p), startswith(s, p), endswith(binary(s), binary(p)), find_in_set(p, concat('x,', p, ',')) FROM words;
--= s: string | p: string | instr(s, p): int | locate(p, s, n): int | locate(p, s, 1): int | contains(s, p): boolean | startswith(s, p): boolean | endswith(s, p): boolean | find_in_set(p, concat(x,, p, ,)): int
--> "  flint and STEEL " | l | 4 | 4 | 4 | true | false | false | 2
--> Maß İz ΟΔΟΣ ǆ ﬁx | ß | 3 | 0 | 3 | true | false | false | 2
--> 🔥a🔥 | 🔥 | 1 | 3 | 1 | true | true | true | 2
--> "" | "" | 1 | 0 | 1 | true | true | true | 2
--> aaaa | aa | 1 | 0 | 1 | true | true | true | 2
--> tin | "" | 1 | 1 | 1 | true | true | true | 2
--> " tin　" | t | 2 | 0 | 2 | true | false | false | 2
--> NULL | a | NULL | NULL | NULL | NULL | NULL | NULL | 2
--> tin | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
--> tin | i | 2 | 0 | 2 | true | false | false | 2
SELECT s, p, replace(s, p, '_'), replace(s, p), translate(s, p, 'é'), translate(s, 'aat', p), quote(s || "'") FROM words;
--= s: string | p: string | replace(s, p, _): string | replace(s, p, ): string | translate(s, p, é): string | translate(s, aat, p): string | quote(concat(s, ')): string
--> "  flint and STEEL " | l | "  f_int and STEEL " | "  fint and STEEL " | "  féint and STEEL " | "  flin lnd STEEL " | '  flint and STEEL \''
--> Maß İz ΟΔΟΣ ǆ ﬁx | ß | Ma_ İz ΟΔΟΣ ǆ ﬁx | Ma İz ΟΔΟΣ ǆ ﬁx | Maé İz ΟΔΟΣ ǆ ﬁx | Mßß İz ΟΔΟΣ ǆ ﬁx | 'Maß İz ΟΔΟΣ ǆ ﬁx\''
--> 🔥a🔥 | 🔥 | _a_ | a | éaé | 🔥🔥🔥 | '🔥a🔥\''
--> "" | "" | "" | "" | "" | "" | '\''
--> aaaa | aa | __ | "" | éééé | aaaa | 'aaaa\''
--> tin | "" | tin | tin | tin | in | 'tin\''
--> " tin　" | t | " _in　" | " in　" | " éin　" | " in　" | ' tin　\''
--> NULL | a | NULL | NULL | NULL | NULL | NULL
--> tin | NULL | NULL | NULL | NULL | NULL | 'tin\''
--> tin | i | t_n | tn | tén | in | 'tin\''
SELECT s, p, concat_ws(p, s, array(s, NULL, p), n), concat_ws('-', array(p), array(), m), concat_ws(p) FROM words;
--= s: string | p: string | concat_ws(p, s, array(s, NULL, p), n): string | concat_ws(-, array(p), array(), m): string | concat_ws(p): string
--> "  flint and STEEL " | l | "  flint and STEEL l  flint and STEEL lll3" | l-2 | ""
--> Maß İz ΟΔΟΣ ǆ ﬁx | ß | Maß İz ΟΔΟΣ ǆ ﬁxßMaß İz ΟΔΟΣ ǆ ﬁxßßß-4 | ß-9 | ""
--> 🔥a🔥 | 🔥 | 🔥a🔥🔥🔥a🔥🔥🔥🔥2 | 🔥--1 | ""
--> "" | "" | 0 | -0 | ""
--> aaaa | aa | aaaaaaaaaaaaaaaa-2 | aa-1 | ""
--> tin | "" | tintin7 | -2 | ""
--> " tin　" | t | " tin　t tin　ttt-9" | t-6 | ""
--> NULL | a | aa1 | a-1 | ""
--> tin | NULL | NULL | "" | NULL
--> tin | i | tinitinii | i-1 | ""
-- Occurrences that overlap each count in substring_index.
SELECT s, p, n, split_part(s, p, nullif(n, 0)), split_part(s, 'a', -2), substring_index(s, p, n), substring_index(s, 'a', n), substring_index(s, 'aa', 2) FROM words;
--= s: string | p: string | n: int | split_part(s, p, nullif(n, 0)): string | split_part(s, a, -2): string | substring_index(s, p, n): string | substring_index(s, a, n): string | substring_index(s, aa, 2): string
--> "  flint and STEEL " | l | 3 | "" | "  flint " | "  flint and STEEL " | "  flint and STEEL " | "  flint and STEEL "
--> Maß İz ΟΔΟΣ ǆ ﬁx | ß | -4 | "" | M | Maß İz ΟΔΟΣ ǆ ﬁx | Maß İz ΟΔΟΣ ǆ ﬁx | Maß İz ΟΔΟΣ ǆ ﬁx
--> 🔥a🔥 | 🔥 | 2 | a | 🔥 | 🔥a | 🔥a🔥 | 🔥a🔥
--> "" | "" | 0 | NULL | "" | "" | "" | ""
--> aaaa | aa | -2 | "" | "" | a | a | a
--> tin | "" | 7 | "" | "" | "" | tin | tin
--> " tin　" | t | -9 | "" | "" | " tin　" | " tin　" | " tin　"
--> NULL | a | 1 | NULL | NULL | NULL | NULL | NULL
--> tin | NULL | 5 | NULL | "" | NULL | tin | tin
--> tin | i | NULL | NULL | "" | NULL | NULL | tin
SELECT split_part(s, 'a', n) FROM words;
--! INVALID_INDEX_OF_ZERO
SELECT s, p, levenshtein(s, p), levenshtein(s, 'tan', 1), soundex(s), sentences(s) FROM words;
--= s: string | p: string | levenshtein(s, p): int | levenshtein(s, tan, 1): int | soundex(s): string | sentences(s, , ): array
--> "  flint and STEEL " | l | 17 | -1 | "  flint and STEEL " | [["flint","and","STEEL"]]
--> Maß İz ΟΔΟΣ ǆ ﬁx | ß | 15 | -1 | M220 | [["Maß","İz","ΟΔΟΣ","ǆ","ﬁx"]]
--> 🔥a🔥 | 🔥 | 2 | -1 | 🔥a🔥 | [["a"]]
--> "" | "" | 0 | -1 | "" | []
--> aaaa | aa | 2 | -1 | A000 | [["aaaa"]]
--> tin | "" | 3 | 1 | T500 | [["tin"]]
--> " tin　" | t | 4 | -1 | " tin　" | [["tin"]]
--> NULL | a | NULL | NULL | NULL | NULL
--> tin | NULL | NULL | 1 | T500 | [["tin"]]
--> tin | i | 2 | 1 | T500 | [["tin"]]
SELECT id, levenshtein('a', string(id), if(id = 0, NULL, 3)) AS edits FROM range(2);
--= id: bigint | edits: int
--> 0 | NULL
--> 1 | 1
SELECT sentences('It costs 4.50, or 5%. Too much? Ask the well-known Mr. Flint. ok');
--= sentences(It costs 4.50, or 5%. Too much? Ask the well-known Mr. Flint. ok, , ): array
--> [["It","costs","4.50","or","5%"],["Too","much"],["Ask","the","well-known","Mr"],["Flint","ok"]]
SELECT s, mask(s), mask(s, 'a', 'B', '1', '*'), mask(s, lowerChar => NULL, otherChar => '.') FROM words;
--= s: string | mask(s, X, x, n, NULL): string | mask(s, a, B, 1, *): string | mask(s, X, NULL, n, .): string
--> "  flint and STEEL " | "  xxxxx xxx XXXXX " | **BBBBB*BBB*aaaaa* | ..flint.and.XXXXX.
--> Maß İz ΟΔΟΣ ǆ ﬁx | Xxx Xx XXXX x xx | aBB*aB*aaaa*B*BB | Xaß.Xz.XXXX.ǆ.ﬁx
--> 🔥a🔥 | 🔥x🔥 | **B** | ..a..
--> "" | "" | "" | ""
--> aaaa | xxxx | BBBB | aaaa
--> tin | xxx | BBB | tin
--> " tin　" | " xxx　" | *BBB* | .tin.
--> NULL | NULL | NULL | NULL
--> tin | xxx | BBB | tin
--> tin | xxx | BBB | tin
SELECT mask('a', 'XY');
--! DATATYPE_MISMATCH.INPUT_SIZE_NOT_ONE
SELECT n, ascii(chr(n)), length(char(n)) FROM VALUES (-1), (0), (233), (321), (NULL) AS t(n);
--= n: int | ascii(chr(n)): int | length(char(n)): int
--> -1 | 0 | 0
--> 0 | 0 | 1
--> 233 | 233 | 1
--> 321 | 65 | 1
--> NULL | NULL | NULL
SELECT s, luhn_check(s) FROM VALUES ('4242424242424242'), ('4242424242424243'), ('18'), ('١٨'), (''), ('1 8'), (NULL) AS t(s);
--= s: string | luhn_check(s): boolean
--> 4242424242424242 | true
--> 4242424242424243 | false
--> 18 | true
--> ١٨ | true
--> "" | false
--> 1 8 | false
--> NULL | NULL
SELECT randstr(12, 99), randstr(0, 1);
--= randstr(12, 99): string | randstr(0, 1): string
--> twJlNLRjV621 | ""
SELECT randstr(-1, 0);
--! INVALID_PARAMETER_VALUE.LENGTH
SELECT n, elt(n, 'a', 2), elt(n, X'01', X'02') FROM VALUES (1), (2), (NULL) AS t(n);
--= n: int | elt(n, a, 2): string | elt(n, X'01', X'02'): binary
--> 1 | a | X'01'
--> 2 | 2 | X'02'
--> NULL | NULL | NULL
SELECT elt(n, 'a', 'b') FROM VALUES (3) AS t(n);
--! INVALID_ARRAY_INDEX
SET spark.sql.ansi.enabled=false;
--= key: string | value: string
--> spark.sql.ansi.enabled | false
SELECT elt(n, 'a', 'b'), left('flint', 'x') FROM VALUES (3), (0) AS t(n);
--= elt(n, a, b): string | left(flint, x): string
--> NULL | NULL
--> NULL | NULL
SET spark.sql.function.eltOutputAsString=true;
--= key: string | value: string
--> spark.sql.function.eltOutputAsString | true
SELECT elt(1, X'41', X'42');
--= elt(1, X'41', X'42'): string
--> A
