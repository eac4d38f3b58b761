CREATE TEMPORARY VIEW words AS SELECT * FROM VALUES ('flint', 'f%t'), ('50%', '50\\%'), ('a\\b', 'a\\\\b'), ('é\nx', '__x'), ('', '%'), ('Tinder', 't%'), (NULL, '%'), ('x', NULL) AS t(word, pattern);
--= ok
SELECT word LIKE pattern, word ILIKE pattern, word NOT LIKE '%t', word LIKE '%\\%', word LIKE '%#%' ESCAPE '#', word LIKE 'a\\b' ESCAPE '#', word LIKE '50%%' ESCAPE '%' FROM words;
--= word LIKE pattern: boolean | ilike(word, pattern): boolean | (NOT word LIKE %t): boolean | word LIKE %\%: boolean | word LIKE %#% ESCAPE '#': boolean | word LIKE a\b ESCAPE '#': boolean | word LIKE 50%% ESCAPE '%': boolean
--> true | true | false | false | false | false | false
--> true | true | true | true | true | false | true
--> true | true | true | false | false | true | false
--> true | true | true | false | false | false | false
--> true | true | true | false | false | false | false
--> false | true | true | false | false | false | false
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL
--> NULL | NULL | true | false | false | false | false
SELECT word LIKE ANY ('f%', '%r'), word LIKE ALL ('%i%', '%t'), word NOT LIKE ANY ('f%', '%t'), word NOT LIKE ALL ('f%', '%r'), word LIKE ANY ('f%', pattern) FROM words;
--= likeany(word): boolean | likeall(word): boolean | notlikeany(word): boolean | notlikeall(word): boolean | (word LIKE f% OR word LIKE pattern): boolean
--> true | true | false | false | true
--> false | false | true | true | true
--> false | false | true | true | true
--> false | false | true | true | true
--> false | false | true | true | true
--> true | false | true | false | false
--> NULL | NULL | NULL | NULL | NULL
--> false | false | true | true | NULL
SELECT 123 LIKE '1_3', like('a', 'A'), ilike('É', 'é');
--= 123 LIKE 1_3: boolean | a LIKE A: boolean | ilike(É, é): boolean
--> true | false | true
SELECT word LIKE 'a\\' FROM words;
--! INVALID_FORMAT.ESC_AT_THE_END
SELECT word LIKE '\\a' FROM words;
--! INVALID_FORMAT.ESC_IN_THE_MIDDLE
SELECT 'a' LIKE word FROM words;
--! INVALID_FORMAT.ESC_IN_THE_MIDDLE
