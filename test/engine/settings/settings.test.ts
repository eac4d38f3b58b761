import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import type { Session } from '../../../engine/session';
import { DEFINITIONS } from '../../../engine/settings/definitions';
import { WITHOUT_EFFECT } from '../../../engine/settings/without-effect';
import { TestEngine } from '../../support/test-engine';
import { SETTINGS_PAGE, settingsPage } from './page';

const KEY = 'spark.sql.legacy.integerGroupingId';

async function warningsOf(session: Session, sql: string, overlay?: ReadonlyMap<string, string>): Promise<string[]> {
  const lines: string[] = [];
  (await session.execute(sql, { rendering: 'text', overlay, log: (line) => lines.push(line) })).close();
  return lines.filter((line) => line.includes(`${KEY} has no effect`));
}

describe('settings', () => {
  let engine: TestEngine;
  before(async () => (engine = await TestEngine.open()));
  after(() => engine.close());

  it('warn when SET gives one without effect another value than its default', async () => {
    expect(await warningsOf(engine.session, `SET ${KEY} = FALSE`)).to.have.length(0);
    expect(await warningsOf(engine.session, `SET ${KEY} = true`)).to.have.length(1);
    expect(await engine.rows(`SET ${KEY}`)).to.deep.equal([[KEY, 'true']]);
  });

  it("warn once of a connection's, and of a statement's own", async () => {
    const session = await engine.openSession({ [KEY]: 'true' });
    expect(await warningsOf(session, 'SELECT 1')).to.have.length(1);
    expect(await warningsOf(session, 'SELECT 1')).to.have.length(0);
    expect(await warningsOf(session, 'SELECT 1', new Map([[KEY, 'true']]))).to.have.length(1);
  });

  it('are either read or without effect', () => {
    expect([...WITHOUT_EFFECT.keys()].filter((key) => DEFINITIONS.has(key))).to.deep.equal([]);
  });

  it('are all in docs/settings.md', () => {
    expect(readFileSync(SETTINGS_PAGE, 'utf8'), 'run npm run generate:settings').to.equal(settingsPage());
  });
});
