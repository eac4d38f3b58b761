import { withGenerator } from './generator';

export interface Query {
  readonly name: string;
  readonly sql: string;
}

/** After these rules, one text serves both Spark's dialect and DuckDB's. */
function adapt(text: string, scale: number): string {
  return (
    text
      // HiveServer2 takes a statement without its terminator.
      .replace(/;\s*$/, '')
      // The extension gives Q11's threshold for scale 1, and at a larger scale no part would pass it.
      .replace(/\* 0\.00010*\b/, `* ${(0.0001 / scale).toFixed(10)}`)
  );
}

export function tpchQueries(scale: number): Promise<Query[]> {
  return withGenerator(async (connection) => {
    const reader = await connection.runAndReadAll('SELECT query_nr, query FROM tpch_queries() ORDER BY query_nr');
    return reader.getRows().map(([number, text]) => ({ name: `Q${number}`, sql: adapt(String(text), scale) }));
  });
}
