"""Uses impyla. Arguments: the binary port and the HTTP port."""
import json
import sys

from impala.dbapi import connect
from impala.error import Error
from impala.util import as_pandas


def probe(port, **options):
    with connect("127.0.0.1", port, database="shop", **options) as connection, connection.cursor() as cursor:

        def rows(sql, parameters=None):
            cursor.execute(sql, parameters)
            return cursor.fetchall()

        found = {"kinds": [[repr(value) for value in row] for row in rows("SELECT * FROM kinds ORDER BY id")]}
        found["bound"] = rows("SELECT %s, %s", ("it's", 7))
        found["manyRows"] = len(rows("SELECT id FROM range(25000)"))
        try:
            rows("SELECT * FROM nowhere")
        except Error as error:
            found["missing"] = str(error)
        cursor.execute_async("SELECT max(hash(id)) FROM range(1000000000000)")
        cursor.cancel_operation(reset_state=False)
        found["canceled"] = cursor.status()
        cursor.execute("SELECT id FROM orders ORDER BY id")
        found["frame"] = as_pandas(cursor).to_dict("list")
        cursor.get_tables("shop")
        found["tables"] = [row[2] for row in cursor.fetchall()]
        found["columns"] = cursor.get_table_schema("orders", "shop")
        found["exists"] = [cursor.ping(), cursor.database_exists("shop"), cursor.table_exists("nowhere", "shop")]
        return found


binary, http = map(int, sys.argv[1:])
login = {"auth_mechanism": "PLAIN", "user": "tester", "password": "x"}
print(json.dumps({
    "binary": probe(binary, **login),
    "binary without SASL": probe(binary),
    "http": probe(http, use_http_transport=True, http_path="cliservice", **login),
}))
