import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect } from 'chai';
import { failure, Files } from './fixture';

describe('Parquet files', () => {
  const files = new Files();

  it('widens unsigned integers', async () => {
    const path = await files.parquet(
      'unsigned.parquet',
      'SELECT 255::UTINYINT a, 4294967295::UINTEGER b, 18446744073709551615::UBIGINT c',
    );
    expect(await files.read('parquet', path)).to.eql(['255|4294967295|18446744073709551615']);
    expect(await files.schema()).to.equal('a smallint, b bigint, c decimal(20,0)');
  });

  it('matches names at every depth in any case, and fills in what is missing', async () => {
    const path = await files.parquet('names.parquet', "SELECT 1 id, [{x: 1, y: 'a'}, NULL] s");
    const rows = await files.read('parquet', path, 'S ARRAY<STRUCT<Y: STRING, z: INT>>, gone DATE, ID BIGINT');
    expect(rows).to.eql(['[{"Y":"a","z":null},null]|NULL|1']);
    expect(await failure(files.read('parquet', path, 'id STRING')))
      .to.include('PARQUET_COLUMN_DATA_TYPE_MISMATCH')
      .and.include(path);
  });

  it('merges schemas, and keeps each file with its partition', async () => {
    await files.parquet('merged/k=1/a.parquet', 'SELECT 7 file_index, 1 a');
    await files.parquet('merged/k=2/a.parquet', 'SELECT 8 file_index, 2 b');
    await files.parquet('merged/k=3/a.parquet', 'SELECT 9 file_index, 3 a');
    const rows = await files.read('parquet', `${files.folder}/merged`, '', 'mergeSchema true');
    expect(rows).to.have.members(['7|1|NULL|1', '8|NULL|2|2', '9|3|NULL|3']);
  });

  it('pushes a filter into the scan, and notices a replaced file', async () => {
    const path = await files.parquet('replaced.parquet', 'SELECT unnest([1, 5, 9]) a');
    await files.read('parquet', path);
    expect((await files.rows('EXPLAIN EXTENDED SELECT a FROM v WHERE a = 5'))[0]).to.include('Filters');
    await files.parquet('replaced.parquet', "SELECT 'x' other, 2 a");
    expect(await files.rows('SELECT a FROM v')).to.eql(['2']);
  });

  it('refuses old dates in the legacy calendar', async () => {
    const legacy = "FORMAT parquet, KV_METADATA {'org.apache.spark.version': '2.4.8'}";
    expect(
      await files.read('parquet', await files.parquet('new.parquet', "SELECT DATE '1582-10-15' d", legacy)),
    ).to.eql(['1582-10-15']);
    expect(
      await failure(files.read('parquet', await files.parquet('old.parquet', "SELECT DATE '1000-01-01' d", legacy))),
    ).to.include('legacy calendar');
  });

  it('names a damaged file', async () => {
    const bytes = readFileSync(await files.parquet('whole.parquet', 'SELECT range a FROM range(1000)'));
    const cut = files.write('cut/a.parquet', bytes.subarray(0, -9));
    expect(await failure(files.read('parquet', dirname(cut)))).to.include(cut);
    const overwritten = files.write('overwritten.parquet', bytes.fill(255, 4, 200));
    expect(await failure(files.read('parquet', overwritten))).to.include(overwritten);
  });
});
