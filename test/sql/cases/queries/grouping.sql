CREATE TEMPORARY VIEW s AS VALUES ('n', 1, 2.50), ('n', 2, 1.25), ('s', 1, NULL), (NULL, 3, 4.00) AS t(area, qty, price);
SELECT area, sum(qty), avg(price), count(price), count(DISTINCT qty) FROM s GROUP BY 1;
SELECT qty % 2 AS odd, count(*) FILTER (WHERE price > 2) FROM s GROUP BY odd;
SELECT area, qty + 1, max(price) FROM s GROUP BY ALL;
SELECT 1 + qty FROM s GROUP BY qty + 1;
SELECT area, qty, count(*), grouping(area), grouping_id() FROM s GROUP BY CUBE (area, qty);
SELECT area, qty, grouping__id FROM s GROUP BY area, qty GROUPING SETS ((area), ());
SELECT area, sum(qty) FROM s GROUP BY area WITH ROLLUP HAVING grouping(area) = 1;
SELECT count(*) FROM s WHERE false GROUP BY ROLLUP (area);
SELECT count(*), sum(qty) FROM s WHERE false;
SELECT 'one' FROM s HAVING true;
-- HAVING takes the input's column where that is legal, and ORDER BY the output's.
SELECT sum(price) AS qty FROM s GROUP BY qty HAVING qty = 1;
SELECT sum(qty) AS qty FROM s GROUP BY area HAVING qty = 1;
SELECT area FROM s GROUP BY area ORDER BY sum(qty) DESC, area;
SELECT area, sum(qty) AS total, total * 2 AS twice, twice + count(*) FROM s GROUP BY area;
SELECT sum(1 / (qty - 1)) FILTER (WHERE qty <> 1) FROM s;
SELECT area, qty FROM s GROUP BY area;
SELECT area, count(*) FROM s;
SELECT area FROM s GROUP BY 2;
SELECT count(*) FROM s GROUP BY 1;
SELECT sum(max(qty)) FROM s;
SELECT grouping(area) FROM s GROUP BY area;
SELECT area FROM s WHERE sum(qty) > 1;
-- Time windows.
CREATE TEMPORARY VIEW e AS VALUES (1, TIMESTAMP '2024-05-01 09:01:00'), (1, TIMESTAMP '2024-05-01 09:06:00'), (2, TIMESTAMP '2024-05-01 09:07:00'), (1, TIMESTAMP '1969-12-31 23:58:00'), (1, NULL) AS t(k, seen);
SELECT window, count(*) FROM e GROUP BY window(seen, '5 minutes');
SELECT window.start, window_time(window), count(*) FROM e GROUP BY window(seen, '10 minutes', '4 minutes', '1 minute');
SELECT k, session_window.start, session_window.end, count(*) FROM e GROUP BY k, session_window(seen, '5 minutes');
SELECT count(*) FROM e GROUP BY window(seen, '1 minute', '2 minutes');
-- Maps with the same entries are one group.
SELECT m, count(*) FROM VALUES (map(2, 'b', 1, 'a')), (map(1, 'a', 2, 'b')), (NULL) t(m) GROUP BY m;
SELECT count(DISTINCT m) FROM VALUES (array(map(2, 'b', 1, 'a'))), (array(map(1, 'a', 2, 'b'))) t(m);
-- ORDER BY cannot add an aggregate past a window function, or past a HAVING that added one.
SELECT area FROM s GROUP BY area HAVING count(*) > 0 ORDER BY count(*), area;
SELECT area, rank() OVER (ORDER BY area) FROM s GROUP BY area ORDER BY sum(qty);
SELECT avg(seen) FROM e;
