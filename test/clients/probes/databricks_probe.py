"""Arguments: the HTTPS port, the certificate's file, the query of every type, the query of many rows, a string to bind."""
import datetime
import decimal
import json
import sys

from databricks import sql

port, certificate, every_type, many_rows, awkward = sys.argv[1:]


def connect(**options):
    return sql.connect(
        server_hostname="localhost",
        _port=int(port),
        http_path="cliservice",
        access_token="unused",
        _tls_trusted_ca_file=certificate,
        enable_telemetry=False,
        **options,
    )


def table(cursor, statement, parameters=None):
    return cursor.execute(statement, parameters).fetchall_arrow()


def rows(cursor, statement, parameters=None):
    return [list(row) for row in cursor.execute(statement, parameters).fetchall()]


def failure(action):
    try:
        action()
    except sql.Error as error:
        return str(error)


found = {}
zone = {"spark.sql.session.timeZone": "America/New_York"}
with connect(catalog="spark_catalog", schema="default", session_configuration=zone) as connection:
    with connection.cursor(arraysize=1001) as cursor:
        typed = table(cursor, every_type)
        typed.validate(full=True)
        found["types"] = [str(column.type) for column in typed.schema]
        found["everyType"] = [list(row.values()) for row in typed.to_pylist()]
        found["manyRows"] = rows(cursor, many_rows)
        found["longResult"] = table(cursor, "SELECT repeat('x', 40), id FROM range(600000)").num_rows
        found["noRows"] = rows(cursor, "SELECT id FROM range(0)")
        found["sameNames"] = rows(cursor, "SELECT 1.5D AS a, 'x' AS a")

        values = [1, 2**40, 0.1, True, None, decimal.Decimal("-1.50"), datetime.date(2024, 2, 29), [1, 2], {"k": "v"}]
        bound = table(cursor, "SELECT " + ", ".join(f"? AS c{i}" for i in range(len(values))), values)
        found["positional"] = list(bound.to_pylist()[0].values())
        cursor.execute("CREATE TABLE people (id INT, name VARCHAR(40)) USING parquet")
        cursor.execute("INSERT INTO people VALUES (:id, :name)", {"id": 7, "name": awkward})
        found["inserted"] = rows(cursor, "SELECT * FROM people WHERE name = :name LIMIT :n", {"name": awkward, "n": 1})

        found["error"] = failure(lambda: cursor.execute("SELECT * FROM missing"))
        found["command"] = rows(cursor, "SHOW TABLES")
        found["tables"] = [row.TABLE_NAME for row in cursor.tables(schema_name="default").fetchall()]
        found["columns"] = [row.COLUMN_NAME for row in cursor.columns(table_name="people").fetchall()]

        cursor.execute_async("SELECT 41 + id FROM range(1, 2)")
        found["asynchronous"] = [list(row) for row in cursor.get_async_execution_result().fetchall()]
    with connection.cursor(row_limit=3) as cursor:
        found["limited"] = rows(cursor, "SELECT id FROM range(100000)")
found["otherCatalog"] = failure(lambda: connect(catalog="main"))

print(json.dumps(found, default=lambda value: value.hex() if isinstance(value, bytes) else str(value)))
