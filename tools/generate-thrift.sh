#!/bin/sh
# Rewrites thrift-idl/generated/ from the IDL. Needs the Thrift compiler, version 0.17.
set -eu
cd "$(dirname "$0")/../thrift-idl"
rm -rf generated
mkdir generated
for idl in *.thrift; do
  thrift --gen js:node,ts,es6 -out generated "$idl"
done
