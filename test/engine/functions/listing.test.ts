import { expect } from 'chai';
import { listedNames } from '../../../engine/functions/listing';
import { REFUSED_FUNCTIONS } from '../../../engine/functions/refused';
import { TestEngine } from '../../support/test-engine';

describe('the list of functions', () => {
  let engine: TestEngine;
  before(async () => (engine = await TestEngine.open()));
  after(() => engine?.close());

  const column = async (sql: string): Promise<unknown[]> => {
    const answer = await engine.query(sql);
    expect(answer.error, answer.message).to.equal(undefined);
    return answer.rows.map(([value]) => value);
  };

  it('names no function twice, and none that is refused', () => {
    const refused = REFUSED_FUNCTIONS.flatMap(({ names, tableNames = [] }) => [...names, ...tableNames]);
    const all = [...listedNames(), ...refused];
    expect(all.filter((name, index) => all.indexOf(name) < index)).to.deep.equal([]);
  });

  it('describes every function that it shows', async () => {
    const names = await column('SHOW FUNCTIONS');
    expect(names).to.include.members(['upper', 'range', '||']);
    for (const name of names) expect(await column(`DESCRIBE FUNCTION ${name}`)).to.include(`Function: ${name}`);
  });

  it("describes a function in Spark's shape, under the name that was asked for", async () => {
    expect(await column("DESC FUNCTION EXTENDED 'SHA'")).to.deep.equal([
      'Function: sha',
      'Class: firesteel.hash',
      'Usage: sha(BINARY) - Gives the SHA-1 digest of some bytes, in hexadecimal.',
      "Extended Usage:\n    Examples:\n      > SELECT sha1('a');\n       86f7e437faa5a7fce15d1ddcb9eaeaea377667b8\n",
    ]);
  });

  for (const [sql, message] of [
    ["SELECT Reflect('java.util.UUID', 'randomUUID')", '`reflect`, because there is no JVM'],
    ['SELECT kll_sketch_agg_float(id) FROM range(2)', '`kll_sketch_agg_float`, because'],
    ['SELECT * FROM python_worker_logs()', '`python_worker_logs`, because'],
    ['DESCRIBE FUNCTION to_avro', '`to_avro`, because'],
  ]) {
    it(`refuses ${sql} with the reason`, async () => {
      const answer = await engine.query(sql);
      expect(answer.error).to.equal('NOT_IMPLEMENTED');
      expect(answer.message).to.include(message);
    });
  }

  it('refuses to name the file of a row, rather than give a wrong one', async () => {
    await column('CREATE TABLE stored USING parquet AS SELECT 1 AS id');
    const answer = await engine.query('SELECT input_file_name() FROM (SELECT id FROM stored)');
    expect(answer.error).to.equal('NOT_IMPLEMENTED');
    expect(answer.message).to.include('`input_file_name`');
  });
});
