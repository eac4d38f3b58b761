import { isTableChanged } from '../../catalog/table-changed';
import { SqlError } from '../../errors/sql-error';
import type { MultiInsert } from '../../parser/syntax/command';
import type { Result } from '../../runtime/result';
import { done, type CommandContext } from '../context';
import { prepareInsert } from './insert';
import type { PendingWrite } from './table-write';

/** Every query runs before any target changes. The targets are then published one by one, in the order written. */
export async function multiInsert({ inserts }: MultiInsert, context: CommandContext): Promise<Result> {
  const writes: PendingWrite[] = [];
  for (const insert of inserts) writes.push(await prepareInsert(insert, context));
  const { committer } = await context.catalog.warehouse.store();
  let published = 0;
  const commitUpTo = async (last: number): Promise<void> => {
    const stage = async (folder: string): Promise<readonly string[]> => {
      const files = (await writes[last].stage?.(folder)) ?? [];
      if (last > 0) await commitUpTo(last - 1);
      return files;
    };
    await committer.commit({ ...writes[last], stage });
    published++;
  };
  try {
    await commitUpTo(writes.length - 1);
  } catch (error) {
    if (published === 0) throw error;
    const outcome = `The first ${published} of the ${writes.length} INSERTs took effect, and the others did not.`;
    context.runner.log(outcome);
    // Starting the statement again would repeat those.
    if (!isTableChanged(error)) throw error;
    throw new SqlError('TASK_WRITE_FAILED', `A table changed while the statement ran. ${outcome}`);
  }
  return done(writes.reduce((sum, write) => sum + write.rowCount(), 0));
}
