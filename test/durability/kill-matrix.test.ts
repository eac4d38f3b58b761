import { COMMIT_STEPS } from '../../metastore/commit/steps';
import { bundleChild } from '../metastore/fixture';
import { checkKill, checkKilledRecovery, RECOVERY_STEPS, WRITES, type KilledWrite } from '../metastore/killed-writes';

describe('a killed write leaves its target wholly old or wholly new', () => {
  before(bundleChild);

  for (const [name, write] of Object.entries<KilledWrite>(WRITES)) {
    const steps = COMMIT_STEPS.filter((step) => !write.stagesNothing || (step !== 'staged' && step !== 'synced'));
    it(`${name}, at each of ${steps.length} steps and at each step of recovery`, async () => {
      const checks = [...steps.map((step) => checkKill(write, step)), checkKilledRecovery(write, RECOVERY_STEPS)];
      for (const outcome of await Promise.allSettled(checks)) if (outcome.status === 'rejected') throw outcome.reason;
    });
  }
});
