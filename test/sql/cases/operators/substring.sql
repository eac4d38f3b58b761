SELECT p, n, substring('héllo', p, n) AS text, substring(X'0102030405', p, n) AS bytes, substr('héllo', p) AS rest FROM VALUES (0, 2), (1, 2), (4, 9), (7, 1), (-2, 1), (-7, 3), (-7, 1), (2, -1), (2, 0), (NULL, 1), (1, NULL), (2147483647, 2147483647), (-2147483648, 2147483647) AS t(p, n);
--= p: int | n: int | text: string | bytes: binary | rest: string
--> 0 | 2 | hé | X'0102' | héllo
--> 1 | 2 | hé | X'0102' | héllo
--> 4 | 9 | lo | X'0405' | lo
--> 7 | 1 | "" | X'' | ""
--> -2 | 1 | l | X'04' | lo
--> -7 | 3 | h | X'01' | héllo
--> -7 | 1 | "" | X'' | héllo
--> 2 | -1 | "" | X'' | éllo
--> 2 | 0 | "" | X'' | éllo
--> NULL | 1 | NULL | NULL | NULL
--> 1 | NULL | NULL | NULL | héllo
--> 2147483647 | 2147483647 | "" | X'' | ""
--> -2147483648 | 2147483647 | héll | X'01020304' | héll
SELECT substring(s, 0, 2), substring(s, 2, -1), substring(s FROM 2 FOR 2), substring(s, 3) FROM VALUES ('héllo'), (NULL) AS t(s);
--= substring(s, 0, 2): string | substring(s, 2, -1): string | substring(s, 2, 2): string | substring(s, 3, 2147483647): string
--> hé | "" | él | llo
--> NULL | NULL | NULL | NULL
