import { GLOBAL_TEMP_DATABASE } from '../../../engine/catalog/names';
import type { Result } from '../../../engine/runtime/result';
import type { Session } from '../../../engine/session';
import { STRING } from '../../../engine/types/data-type';
import { listing, type Filter } from './listing';
import { nameMatcher } from './name-pattern';

/** An empty pattern matches every schema, though it matches no table. */
export function schemaMatcher({ schemaName }: Filter): (name: string) => boolean {
  return nameMatcher(schemaName || undefined);
}

export async function matchingDatabases(session: Session, filter: Filter): Promise<string[]> {
  return (await session.catalog.listDatabases()).filter(schemaMatcher(filter));
}

/** Spark lists none, not even its own. */
export function listCatalogs(): Result {
  return listing({ TABLE_CAT: STRING }, []);
}

export async function listSchemas(session: Session, filter: Filter): Promise<Result> {
  const names = [...(await session.catalog.listDatabases()), GLOBAL_TEMP_DATABASE].filter(schemaMatcher(filter)).sort();
  return listing(
    { TABLE_SCHEM: STRING, TABLE_CATALOG: STRING },
    names.map((name) => ({ TABLE_SCHEM: name, TABLE_CATALOG: '' })),
  );
}
