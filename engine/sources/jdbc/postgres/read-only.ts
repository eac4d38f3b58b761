import { SqlError } from '../../../errors/sql-error';

interface Parser {
  parse(text: string): { readonly query: readonly object[]; readonly error?: Error };
}

/** The nodes by which a SELECT changes or locks something. */
const WRITING_NODES = new Set(['InsertStmt', 'UpdateStmt', 'DeleteStmt', 'IntoClause', 'LockingClause']);

function loadParser(): Parser {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- It is optional, and has no type declarations.
    return require('pg-query-parser') as Parser;
  } catch {
    throw new SqlError(
      'INVALID_REQUEST',
      'PostgreSQL sources need the package pg-query-parser, which is not built. ' +
        'Run npm ci on an x86-64 machine that has a C++ compiler.',
    );
  }
}

function writes(statement: object): boolean {
  const waiting: object[] = [statement];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    for (const [name, child] of Object.entries(node) as [string, unknown][]) {
      if (WRITING_NODES.has(name)) return true;
      if (typeof child === 'object' && child !== null) waiting.push(child);
    }
  }
  return false;
}

/** A function that writes cannot be seen here. The read-only transaction stops that. */
export function checkReadOnly(relation: string): void {
  const { query, error } = loadParser().parse(`SELECT * FROM ${relation}`);
  if (error) {
    throw new SqlError(
      'JDBC_EXTERNAL_ENGINE_SYNTAX_ERROR.DURING_OUTPUT_SCHEMA_RESOLUTION',
      `The option dbtable or query is not one query in the syntax of PostgreSQL 9.5: ${error.message.split('\n')[0]}. ` +
        'Newer syntax can go into a view in the database.',
    );
  }
  if (query.length !== 1 || writes(query[0])) {
    throw new SqlError('INVALID_REQUEST', 'The option dbtable or query must be one statement that only reads.');
  }
}
