import { setImmediate as nextTurn } from 'node:timers/promises';
import { SqlError } from '../../../engine/errors/sql-error';
import type { Session } from '../../../engine/session';
import type { Field } from '../../../engine/types/data-type';
import type { Filter } from './listing';
import { nameMatcher } from './name-pattern';
import { matchingDatabases, schemaMatcher } from './schemas';

export interface Relation {
  /** Null for a session's temporary view. */
  readonly database: string | null;
  readonly name: string;
  readonly type: 'TABLE' | 'VIEW';
  readonly comment?: string;
  columns(): Promise<readonly Field[]>;
}

/** By schema and name. The session's temporary views come last, and Spark lists them under any schema pattern. */
export async function matchingRelations(session: Session, filter: Filter): Promise<Relation[]> {
  const { catalog } = session;
  const matchesName = nameMatcher(filter.tableName);
  const matchesSchema = schemaMatcher(filter);
  const relations: Relation[] = [];
  for (const database of await matchingDatabases(session, filter)) {
    for (const { name, kind, comment } of await unlessDropped(() => catalog.listTables(database))) {
      const columns = (): Promise<readonly Field[]> => unlessDropped(() => catalog.columnsOf(database, name));
      relations.push({ database, name, type: kind === 'view' ? 'VIEW' : 'TABLE', comment, columns });
    }
  }
  const views = catalog.listTemporaryViews();
  const globalViews = views.filter(({ database }) => database && matchesSchema(database));
  for (const { database, name, schema } of [...globalViews, ...views.filter((view) => !view.database)]) {
    relations.push({ database: database || null, name, type: 'VIEW', columns: async () => schema });
  }
  return relations.filter(({ name }) => matchesName(name)).sort(bySchemaAndName);
}

function bySchemaAndName(left: Relation, right: Relation): number {
  if (left.database === right.database) return left.name < right.name ? -1 : 1;
  return left.database !== null && (right.database === null || left.database < right.database) ? -1 : 1;
}

/** One step of a listing. Other clients get a turn before it, and may drop what it was about to read. */
async function unlessDropped<T>(read: () => Promise<readonly T[]>): Promise<readonly T[]> {
  await nextTurn();
  try {
    return await read();
  } catch (error) {
    if (error instanceof SqlError && ['SCHEMA_NOT_FOUND', 'TABLE_OR_VIEW_NOT_FOUND'].includes(error.errorClass))
      return [];
    throw error;
  }
}
