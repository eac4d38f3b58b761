import { quoteName } from '../errors/names';
import type { CacheCommand } from '../parser/syntax/command';
import type { Result } from '../runtime/result';
import { done, type CommandContext } from './context';
import { createView } from './definitions/views';

export async function runCacheCommand(command: CacheCommand, context: CommandContext): Promise<Result> {
  const { catalog, relations, runner } = context;
  const { cache } = catalog.warehouse;
  if (command.kind === 'clear-cache') {
    cache.clear();
    return done();
  }
  if (command.kind === 'uncache') {
    const relation = await (command.ifExists ? catalog.findRelation(command.table) : catalog.relation(command.table));
    if (relation) cache.remove(relation);
    return done();
  }
  if (command.view) await createView(command.view, context);
  const relation = await catalog.relation(command.table);
  try {
    const source = await relations.cachedSource(relation, cache.add(relation));
    if (!source.canHoldRows) {
      cache.remove(relation);
      runner.log(
        `${quoteName(command.table.parts)} is not cached: it reads a glob or a JDBC source, whose changes would go unseen.`,
      );
    } else if (!command.isLazy) (await source.hold()).release();
  } catch (error) {
    cache.remove(relation);
    if (command.view) catalog.sessionViews.delete(relation.name.toLowerCase());
    throw error;
  }
  return done();
}
