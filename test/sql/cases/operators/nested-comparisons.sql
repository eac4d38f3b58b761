CREATE TEMPORARY VIEW lists AS SELECT * FROM VALUES (array(1, NULL), array(1, 2)), (array(1, NULL), array(1, NULL)), (array(2), array(1, 5)), (array(), array(NULL)), (NULL, array(1)) AS t(a, b);
--= ok
SELECT a = b, a <=> b, a < b, a >= b, a IN (b, array(2)) AS listed, greatest(a, b), least(a, b) FROM lists;
--= (a = b): boolean | (a <=> b): boolean | (a < b): boolean | (a >= b): boolean | listed: boolean | greatest(a, b): array | least(a, b): array
--> false | false | true | false | false | [1,2] | [1,null]
--> true | true | false | true | true | [1,null] | [1,null]
--> false | false | false | true | true | [2] | [1,5]
--> false | false | true | false | false | [null] | []
--> NULL | false | NULL | NULL | NULL | [1] | [1]
SELECT min(a), max(b), min(b), count(DISTINCT a) FROM lists;
--= min(a): array | max(b): array | min(b): array | count(DISTINCT a): bigint
--> [] | [1,5] | [null] | 3
SELECT named_struct('x', a) = named_struct('y', b) AS same, struct(a, 1) < struct(b, 0) AS less FROM VALUES (1, 1), (NULL, 1), (NULL, NULL) AS t(a, b);
--= same: boolean | less: boolean
--> true | false
--> false | true
--> true | false
SELECT array(1) = array(1L) AS same;
--= same: boolean
--> true
SELECT array(1.5) = array(1.55);
--! DATATYPE_MISMATCH.BINARY_OP_DIFF_TYPES
SELECT map(1, 2) = map(1, 2);
--! DATATYPE_MISMATCH.INVALID_ORDERING_TYPE
SELECT max(map(1, 2));
--! DATATYPE_MISMATCH.INVALID_ORDERING_TYPE
