CREATE TABLE codes (short CHAR(3), long CHAR(5), plain STRING) USING parquet;
--= ok
INSERT INTO codes VALUES ('a', 'a', 'a'), ('abc', 'abc d', 'abc');
--= ok
SELECT short = 'a', short = 'a     ', short = long, short < long, short = plain, short IN ('a', 'abcd'), short LIKE 'a' FROM codes;
--= (short = a): boolean | (short = a     ): boolean | (short = long): boolean | (short < long): boolean | (short = plain): boolean | (short IN (a, abcd)): boolean | short LIKE a: boolean
--> false | false | false | true | true | false | false
--> true | true | true | false | false | true | false
