"""Uses PyHive, alone and under SQLAlchemy and pandas. Arguments: the two ports, and a setting that logs a warning."""
import json
import sys

import pandas
import sqlalchemy
from pyhive import exc, hive
from TCLIService.ttypes import TOperationState

HIVE_SHAPE = {"firesteel.showTables.namesOnly": "true"}


def probe_cursor(cursor):
    def rows(sql, parameters=None):
        cursor.execute(sql, parameters)
        return cursor.fetchall()

    found = {"kinds": [[repr(value) for value in row] for row in rows("SELECT * FROM kinds ORDER BY id")]}
    found["bound"] = rows("SELECT %s, %s", ("it's\n\\", 7))
    found["manyRows"] = len(rows("SELECT id FROM range(2500)"))
    try:
        rows("SELECT * FROM nowhere")
    except exc.OperationalError as error:
        found["missing"] = error.args[0].status.sqlState
    cursor.execute("SELECT max(hash(id)) FROM range(1000000000000)", async_=True)
    cursor.cancel()
    found["canceled"] = TOperationState._VALUES_TO_NAMES[cursor.poll().operationState]
    cursor.execute(f"SET {setting_without_effect}")
    found["logs"] = cursor.fetch_logs()
    return found


def probe_sqlalchemy(url):
    # The HTTP dialect ignores the database in the URL.
    engine = sqlalchemy.create_engine(url, connect_args={"database": "shop", "configuration": HIVE_SHAPE})
    inspector = sqlalchemy.inspect(engine)
    orders = sqlalchemy.Table("orders", sqlalchemy.MetaData(), autoload_with=engine)
    with engine.connect() as connection:
        query = sqlalchemy.select(orders.c.id).where(orders.c.region == "south").order_by(orders.c.id)
        return {
            "schemas": inspector.get_schema_names(),
            "tables": inspector.get_table_names("shop"),
            "tablesByDefault": sqlalchemy.inspect(sqlalchemy.create_engine(url)).get_table_names("shop"),
            "columns": [[column.name, type(column.type).__name__] for column in orders.columns],
            "selected": connection.execute(query).scalars().all(),
            "frame": pandas.read_sql_query("SELECT * FROM totals ORDER BY region", connection).to_dict("list"),
            "readSqlTable": sorted(pandas.read_sql("orders", connection)["region"]),
        }


def probe(url, **options):
    with hive.connect("127.0.0.1", username="tester", database="shop", **options) as connection:
        found = probe_cursor(connection.cursor())
        found["readSqlText"] = pandas.read_sql("SELECT id FROM orders ORDER BY id", connection).to_dict("list")
    return {**found, **probe_sqlalchemy(url)}


binary, http, setting_without_effect = int(sys.argv[1]), int(sys.argv[2]), sys.argv[3]
print(json.dumps({
    "binary": probe(f"hive://tester@127.0.0.1:{binary}/shop", port=binary),
    "http": probe(f"hive+http://tester@127.0.0.1:{http}/shop", port=http, scheme="http"),
}))
