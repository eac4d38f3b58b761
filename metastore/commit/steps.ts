import { channel } from 'node:diagnostics_channel';

/** The steps of a write, each named for what has just been completed. `moved` comes once for each file. */
export const COMMIT_STEPS = [
  'begun',
  'staged',
  'synced',
  'locked',
  'intent-recorded',
  'moved',
  'published',
  'marked-done',
  'cleaned',
] as const;

export type CommitStep = (typeof COMMIT_STEPS)[number];

/** The diagnostics channel on which each step is announced. */
export const COMMIT_CHANNEL = 'firesteel:commit';

const steps = channel(COMMIT_CHANNEL);

export function announce(step: CommitStep): void {
  steps.publish(step);
}
