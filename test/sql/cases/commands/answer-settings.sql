SELECT count() FROM range(4);
--! WRONG_NUM_ARGS.WITH_SUGGESTION
SET spark.sql.legacy.allowParameterlessCount = true;
--= key: string | value: string
--> spark.sql.legacy.allowParameterlessCount | true
SELECT count(), count(NULL), count(*) FROM range(4);
--= count(): bigint | count(NULL): bigint | count(1): bigint
--> 0 | 0 | 4
SELECT count() OVER (ORDER BY id) FROM range(2);
--= count() OVER (ORDER BY id ASC NULLS FIRST RANGE BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW): bigint
--> 0
--> 0
SET spark.sql.legacy.allowStarWithSingleTableIdentifierInCount = true;
--= key: string | value: string
--> spark.sql.legacy.allowStarWithSingleTableIdentifierInCount | true
SELECT count(t.*) FROM VALUES (1, 2), (3, NULL) AS t(a, b);
--= count(a, b): bigint
--> 1
SELECT typeof(b || b), typeof(elt(1, b, b)) FROM VALUES (X'41') AS t(b);
--= typeof(concat(b, b)): string | typeof(elt(1, b, b)): string
--> binary | binary
SET spark.sql.function.concatBinaryAsString = true;
--= key: string | value: string
--> spark.sql.function.concatBinaryAsString | true
SET spark.sql.function.eltOutputAsString = true;
--= key: string | value: string
--> spark.sql.function.eltOutputAsString | true
SELECT b || X'42', concat(b), elt(2, X'43', b) FROM VALUES (X'41'), (NULL) AS t(b);
--= concat(b, X'42'): string | concat(b): string | elt(2, X'43', b): string
--> AB | A | A
--> NULL | NULL | NULL
SET spark.sql.legacy.followThreeValuedLogicInArrayExists = false;
--= key: string | value: string
--> spark.sql.legacy.followThreeValuedLogicInArrayExists | false
SELECT exists(a, x -> x > 4) AS found, forall(a, x -> x > 4) AS each FROM VALUES (array(1, NULL)), (array(NULL, 5)), (NULL) AS t(a);
--= found: boolean | each: boolean
--> false | false
--> true | NULL
--> NULL | NULL
SET spark.sql.legacy.createEmptyCollectionUsingStringType = true;
--= key: string | value: string
--> spark.sql.legacy.createEmptyCollectionUsingStringType | true
SELECT typeof(array()), typeof(map()), typeof(array(NULL)), array(), map();
--= typeof(array()): string | typeof(map()): string | typeof(array(NULL)): string | array(): array | map(): map
--> array<string> | map<string,string> | array<void> | [] | {}
