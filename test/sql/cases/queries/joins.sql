CREATE TEMPORARY VIEW pets AS VALUES (1, 'rex'), (2, 'tom'), (2, 'kit'), (NULL, 'stray') AS t(owner, pet);
CREATE TEMPORARY VIEW owners AS VALUES (1, 'ann'), (3, 'bob'), (NULL, 'nobody') AS t(owner, name);
SELECT * FROM pets JOIN owners USING (owner);
SELECT * FROM pets NATURAL FULL JOIN owners;
SELECT owner, pets.owner, owners.owner FROM pets RIGHT JOIN owners USING (owner);
SELECT owners.* FROM pets LEFT JOIN owners USING (owner);
SELECT pet FROM pets SEMI JOIN owners ON pets.owner <=> owners.owner;
SELECT pet FROM pets ANTI JOIN owners USING (owner);
SELECT a.pet, b.pet FROM pets a JOIN pets b ON a.owner = b.owner AND a.pet < b.pet;
SELECT /*+ BROADCAST(owners) */ count(*) FROM pets, owners;
-- Subqueries in the condition of an outer join.
SELECT pet, name FROM pets p LEFT JOIN owners o ON p.owner = o.owner AND o.owner IN (SELECT 1);
SELECT pet, name FROM pets p FULL JOIN owners o ON p.owner = o.owner AND EXISTS (SELECT 1 FROM range(5) WHERE id = p.owner);
-- Lateral joins.
SELECT name, n FROM owners, LATERAL (SELECT count(*) AS n FROM pets WHERE pets.owner = owners.owner);
SELECT name, pet FROM owners o LEFT JOIN LATERAL (SELECT pet, owner AS k FROM pets WHERE owner > o.owner) ON k < 3 OR pet IS NULL;
SELECT * FROM owners, LATERAL (SELECT owner + 1);
SELECT name, e FROM owners, LATERAL explode(array(owner, 9)) AS x(e) WHERE name = 'ann';
SELECT a.x FROM VALUES (double('NaN')) a(x) JOIN VALUES (double('NaN')), (1D) b(x) ON a.x = b.x;
SELECT owner FROM pets, owners;
SELECT * FROM pets JOIN owners USING (name);
SELECT * FROM pets JOIN owners ON 1;
SELECT count(*) FROM pets a CROSS JOIN pets b JOIN owners USING (owner);
SELECT name, n FROM owners o, LATERAL (SELECT count(*) n FROM (SELECT * FROM pets WHERE owner <= o.owner) p SEMI JOIN range(2) ON id <=> owner);
