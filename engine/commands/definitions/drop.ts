import { dirname } from 'node:path';
import { quoteTable } from '../../catalog/names';
import { tableChanged } from '../../catalog/table-changed';
import { SqlError } from '../../errors/sql-error';
import type { DropRelation } from '../../parser/syntax/command';
import type { Result } from '../../runtime/result';
import { isTemporary } from '../../catalog/catalog';
import { done, type CommandContext } from '../context';

/** Both statements drop a temporary view. A managed table's folder goes with it. */
export async function dropRelation(command: DropRelation, { catalog, runner }: CommandContext): Promise<Result> {
  const relation = await catalog.findRelation(command.name);
  if (!relation) {
    if (command.ifExists) return done();
    throw await catalog.notFound(command.name);
  }
  if (isTemporary(relation)) {
    catalog.dropTemporary(relation);
    return done();
  }
  if (command.kind !== `drop-${relation.kind}`) {
    const detail = `${quoteTable(relation)} is a ${relation.kind}: use DROP ${relation.kind.toUpperCase()}.`;
    throw new SqlError('WRONG_COMMAND_FOR_OBJECT_TYPE', detail, command.name.position);
  }
  const folder = relation.kind === 'table' && !relation.isExternal ? relation.location : undefined;
  const table = { database: relation.database, name: relation.name };
  const { committer } = await catalog.warehouse.store();
  await committer.commit({
    scope: table,
    signal: runner.signal,
    stageIn: folder && dirname(folder),
    async plan() {
      if ((await catalog.findStored(table))?.id !== relation.id) throw tableChanged(quoteTable(table));
      return { changes: [{ kind: 'drop-relation', table }], remove: folder ? [folder] : [] };
    },
  });
  catalog.warehouse.cache.remove(relation);
  return done();
}
