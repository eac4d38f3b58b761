// The drivers that read Arrow results, at the versions that docs/arrow.md names, and what all three are asked.
import type { Pins } from './install';

export const KYUUBI_JDBC = ['org.apache.kyuubi:kyuubi-hive-jdbc-shaded:1.9.2'];

export const DATABRICKS_PYTHON: Pins = { 'databricks-sql-connector[pyarrow]': '4.11.0' };

export const DATABRICKS_NODE: Pins = { '@databricks/sql': '2.1.0' };

const EVERY_TYPE = {
  boolean: 'true',
  tinyint: '-128Y',
  smallint: '-32768S',
  int: '2147483647',
  bigint: '-9007199254740991L',
  float: '1.5F',
  double: '0.1D',
  decimal16: '-1.25BD',
  decimal32: '-12345.25BD',
  decimal64: '-123456789012.25BD',
  decimal128: '-12345678901234567890.25BD',
  string: "'longer than twelve bytes: é😀'",
  binary: "X'00FF'",
  date: "DATE'1969-12-31'",
  timestamp: "TIMESTAMP'2024-03-10 01:02:03.456789'",
  timestamp_ntz: "TIMESTAMP_NTZ'2024-03-10 01:02:03.456'",
  year_month: "INTERVAL '1-2' YEAR TO MONTH",
  day_time: "INTERVAL '1 02:03:04.5' DAY TO SECOND",
  calendar: 'make_interval(0, 1, 0, 2)',
  array: 'array(1, NULL, 3)',
  map: "map('k', array('v'))",
  struct: "named_struct('a', 1, 'b', 'x')",
  intervals: "array(INTERVAL '1' DAY)",
  void: 'NULL',
};

export const TYPE_NAMES = Object.keys(EVERY_TYPE);

const columns = Object.entries(EVERY_TYPE).map(([name, value]) => `if(id = 0, ${value}, NULL) AS \`${name}\``);

/** A row of values, then a row of NULLs. */
export const EVERY_TYPE_QUERY = `SELECT ${columns.join(', ')} FROM range(2) ORDER BY id`;

export const MANY_ROWS = 12_345;

/** The probes fetch it in pages that end inside DuckDB's chunks, and give each row as `id:text`. */
export const MANY_ROWS_QUERY = `SELECT id, if(id % 7 = 0, NULL, repeat('ab', id % 20)) AS text FROM range(${MANY_ROWS})`;

export const MANY_ROWS_ANSWER = Array.from(
  { length: MANY_ROWS },
  (_, id) => `${id}:${id % 7 === 0 ? 'null' : 'ab'.repeat(id % 20)}`,
);

/** It would end a string, a comment or a variable if it were ever read as SQL. */
export const AWKWARD_TEXT = "it's \\ ${x} :a ? */ --";
