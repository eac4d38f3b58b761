CREATE TEMPORARY VIEW words AS SELECT * FROM VALUES ('flint', 'f%t'), ('50%', '50\\%'), ('a\\b', 'a\\\\b'), ('é\nx', '__x'), ('', '%'), ('Tinder', 't%'), (NULL, '%'), ('x', NULL) AS t(word, pattern);
SELECT word LIKE pattern, word ILIKE pattern, word NOT LIKE '%t', word LIKE '%\\%', word LIKE '%#%' ESCAPE '#', word LIKE 'a\\b' ESCAPE '#', word LIKE '50%%' ESCAPE '%' FROM words;
SELECT word LIKE ANY ('f%', '%r'), word LIKE ALL ('%i%', '%t'), word NOT LIKE ANY ('f%', '%t'), word NOT LIKE ALL ('f%', '%r'), word LIKE ANY ('f%', pattern) FROM words;
SELECT 123 LIKE '1_3', like('a', 'A'), ilike('É', 'é');
SELECT word LIKE 'a\\' FROM words;
SELECT word LIKE '\\a' FROM words;
SELECT 'a' LIKE word FROM words;
