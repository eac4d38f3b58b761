CREATE TEMPORARY VIEW pets AS VALUES (1, 'rex'), (2, 'tom'), (2, 'kit'), (NULL, 'stray') AS t(owner, pet);
--= ok
CREATE TEMPORARY VIEW owners AS VALUES (1, 'ann'), (3, 'bob'), (NULL, 'nobody') AS t(owner, name);
--= ok
SELECT * FROM pets JOIN owners USING (owner);
--= owner: int | pet: string | name: string
--> 1 | rex | ann
SELECT * FROM pets NATURAL FULL JOIN owners;
--= owner: int | pet: string | name: string
--> NULL | stray | NULL
--> NULL | NULL | nobody
--> 1 | rex | ann
--> 2 | tom | NULL
--> 2 | kit | NULL
--> 3 | NULL | bob
SELECT owner, pets.owner, owners.owner FROM pets RIGHT JOIN owners USING (owner);
--= owner: int | owner: int | owner: int
--> 1 | 1 | 1
--> 3 | NULL | 3
--> NULL | NULL | NULL
SELECT owners.* FROM pets LEFT JOIN owners USING (owner);
--= owner: int | name: string
--> 1 | ann
--> NULL | NULL
--> NULL | NULL
--> NULL | NULL
SELECT pet FROM pets SEMI JOIN owners ON pets.owner <=> owners.owner;
--= pet: string
--> rex
--> stray
SELECT pet FROM pets ANTI JOIN owners USING (owner);
--= pet: string
--> tom
--> kit
--> stray
SELECT a.pet, b.pet FROM pets a JOIN pets b ON a.owner = b.owner AND a.pet < b.pet;
--= pet: string | pet: string
--> kit | tom
SELECT /*+ BROADCAST(owners) */ count(*) FROM pets, owners;
--= count(1): bigint
--> 12
-- Subqueries in the condition of an outer join.
SELECT pet, name FROM pets p LEFT JOIN owners o ON p.owner = o.owner AND o.owner IN (SELECT 1);
--= pet: string | name: string
--> rex | ann
--> tom | NULL
--> kit | NULL
--> stray | NULL
SELECT pet, name FROM pets p FULL JOIN owners o ON p.owner = o.owner AND EXISTS (SELECT 1 FROM range(5) WHERE id = p.owner);
--= pet: string | name: string
--> stray | NULL
--> NULL | nobody
--> rex | ann
--> tom | NULL
--> kit | NULL
--> NULL | bob
-- Lateral joins.
SELECT name, n FROM owners, LATERAL (SELECT count(*) AS n FROM pets WHERE pets.owner = owners.owner);
--= name: string | n: bigint
--> ann | 1
--> bob | 0
--> nobody | 0
SELECT name, pet FROM owners o LEFT JOIN LATERAL (SELECT pet, owner AS k FROM pets WHERE owner > o.owner) ON k < 3 OR pet IS NULL;
--= name: string | pet: string
--> ann | tom
--> ann | kit
--> bob | NULL
--> nobody | NULL
SELECT * FROM owners, LATERAL (SELECT owner + 1);
--= owner: int | name: string | (outer(owners.owner) + 1): int
--> 1 | ann | 2
--> 3 | bob | 4
--> NULL | nobody | NULL
SELECT name, e FROM owners, LATERAL explode(array(owner, 9)) AS x(e) WHERE name = 'ann';
--= name: string | e: int
--> ann | 1
--> ann | 9
SELECT a.x FROM VALUES (double('NaN')) a(x) JOIN VALUES (double('NaN')), (1D) b(x) ON a.x = b.x;
--= x: double
--> NaN
SELECT owner FROM pets, owners;
--! AMBIGUOUS_REFERENCE
SELECT * FROM pets JOIN owners USING (name);
--! UNRESOLVED_USING_COLUMN_FOR_JOIN
SELECT * FROM pets JOIN owners ON 1;
--! JOIN_CONDITION_IS_NOT_BOOLEAN_TYPE
SELECT count(*) FROM pets a CROSS JOIN pets b JOIN owners USING (owner);
--= count(1): bigint
--> 4
SELECT name, n FROM owners o, LATERAL (SELECT count(*) n FROM (SELECT * FROM pets WHERE owner <= o.owner) p SEMI JOIN range(2) ON id <=> owner);
--= name: string | n: bigint
--> ann | 1
--> bob | 1
--> nobody | 0
