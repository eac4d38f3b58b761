import type { WritePlan } from '../../../metastore/commit/committer';
import type { RelationRecord } from '../../../metastore/records';
import { quoteTable } from '../../catalog/names';
import { tableChanged } from '../../catalog/table-changed';
import type { CommandContext } from '../context';

interface ChangeOptions {
  /** See `Write`. */
  readonly stageIn?: string;
  /** For a change that involves a second name. */
  readonly locksDatabase?: boolean;
}

/** `plan` gets the record as it is under the lock, so that no other statement's change is lost. */
export async function changeRelation<Stored extends RelationRecord>(
  relation: Stored,
  { catalog, runner }: CommandContext,
  plan: (current: Stored) => WritePlan | Promise<WritePlan>,
  { stageIn, locksDatabase }: ChangeOptions = {},
): Promise<void> {
  const { database, name } = relation;
  const { committer } = await catalog.warehouse.store();
  await committer.commit({
    scope: locksDatabase ? { database } : { database, name },
    signal: runner.signal,
    stageIn,
    async plan() {
      const current = await catalog.findStored(relation);
      if (current?.id !== relation.id) throw tableChanged(quoteTable(relation));
      return plan(current as Stored);
    },
  });
}

export function replacing(relation: RelationRecord): WritePlan {
  return { changes: [{ kind: 'put-relation', relation }] };
}
