"""Runs dbt in the working directory, once for each argument. Gives each node's status, or the exception."""
import json
import shlex
import sys

from dbt.cli.main import dbtRunner


def invoke(command):
    outcome = dbtRunner().invoke(shlex.split(command))
    results = [] if command.startswith("docs") else getattr(outcome.result, "results", [])
    return {
        "succeeded": outcome.success,
        "statuses": {result.node.name: str(result.status) for result in results},
        "messages": [str(outcome.exception), *(result.message for result in results)],
    }


# dbt starts a process that imports this file again.
if __name__ == "__main__":
    print(json.dumps([invoke(command) for command in sys.argv[1:]]))
