#!/bin/sh
# Stops the server that was started in the current directory.
script=$0
[ -L "$script" ] && script=$(readlink -f "$script")
main=$(dirname "$script")/../dist/bin/stop-thriftserver.js
if [ ! -f "$main" ]; then
  echo "firesteel: The project is not built. Run npm ci first." >&2
  exit 1
fi
exec node "$main" "$@"
