-- The distance is cast to the key's type only if the session's mode has that cast.
SELECT count(*) OVER (ORDER BY b RANGE 2 PRECEDING) FROM VALUES (X'07') AS t(b);
--! DATATYPE_MISMATCH.RANGE_FRAME_INVALID_TYPE
SET spark.sql.ansi.enabled = false;
--= key: string | value: string
--> spark.sql.ansi.enabled | false
SELECT count(*) OVER (ORDER BY b RANGE 2 PRECEDING) FROM VALUES (X'07') AS t(b);
--! DATATYPE_MISMATCH.SPECIFIED_WINDOW_FRAME_UNACCEPTED_TYPE
