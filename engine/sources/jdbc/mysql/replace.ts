// MySQL commits at every CREATE, DROP and TRUNCATE, so an overwrite goes round them.
import { randomBytes } from 'node:crypto';
import { SqlError } from '../../../errors/sql-error';
import type { Run, StandIn } from '../dialect';

const NAME_PART = /`(?:[^`]|``)+`|"(?:[^"]|"")+"|[^.]+/g;

function partsOf(table: string): string[] {
  return table.match(NAME_PART) ?? [];
}

function unquoted(part: string): string {
  return /^[`"]/.test(part) ? part.slice(1, -1).replaceAll(part[0] + part[0], part[0]) : part;
}

/** DROP and TRUNCATE would refuse these. RENAME and DELETE would not, and would change other tables. */
async function checkStandsAlone(table: string, run: Run): Promise<void> {
  const [name, database = null] = partsOf(table).map(unquoted).reverse();
  const [obstacle] = await run(
    `SELECT 'is a view' FROM information_schema.VIEWS WHERE TABLE_NAME = ? AND TABLE_SCHEMA = COALESCE(?, DATABASE())
     UNION ALL
     SELECT 'is the target of a foreign key' FROM information_schema.REFERENTIAL_CONSTRAINTS
     WHERE REFERENCED_TABLE_NAME = ? AND UNIQUE_CONSTRAINT_SCHEMA = COALESCE(?, DATABASE())
       AND NOT (TABLE_NAME = REFERENCED_TABLE_NAME AND CONSTRAINT_SCHEMA = UNIQUE_CONSTRAINT_SCHEMA)`,
    [name, database, name, database],
  );
  if (obstacle) throw new SqlError('INVALID_REQUEST', `${table} cannot be overwritten: it ${String(obstacle[0])}.`);
}

export async function empty(table: string, run: Run): Promise<void> {
  await checkStandsAlone(table, run);
  await run(`DELETE FROM ${table}`);
}

export async function standIn(table: string, replaces: boolean, run: Run): Promise<StandIn> {
  if (replaces) await checkStandsAlone(table, run);
  const stem = [...partsOf(table).slice(0, -1), `firesteel_${randomBytes(8).toString('hex')}`].join('.');
  const [name, replaced] = [`${stem}_new`, `${stem}_old`];
  return {
    name,
    async publish() {
      await run(`RENAME TABLE ${replaces ? `${table} TO ${replaced}, ` : ''}${name} TO ${table}`);
    },
    async dropReplaced() {
      if (replaces) await run(`DROP TABLE ${replaced}`);
    },
  };
}
