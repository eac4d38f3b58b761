CREATE TABLE codes (short CHAR(3), long CHAR(5), plain STRING) USING parquet;
INSERT INTO codes VALUES ('a', 'a', 'a'), ('abc', 'abc d', 'abc');
SELECT short = 'a', short = 'a     ', short = long, short < long, short = plain, short IN ('a', 'abcd'), short LIKE 'a' FROM codes;
