import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect } from 'chai';
import { SqlError } from '../../../../engine/errors/sql-error';
import { tailOf } from '../../../../engine/sources/orc/tail';
import { failure, Files } from '../fixture';

/** Written by Spark 4.1 with `orc.write.format` 0.11: the first run-length encoding, a dictionary, Julian dates, LZO. */
const SPARK_FILE = resolve('test/engine/sources/orc/spark-0.11.lzo.orc');

const EVERY_TYPE = `SELECT id, CAST(id % 256 - 128 AS TINYINT) t, CAST(nullif(id % 9, 0) AS SMALLINT) s, CAST(-id AS INT) i,
  id * 2000000000000000 l, CAST(id / 7 AS FLOAT) f, nullif(id % 3, 0) / 3D d, nullif(id % 3, 2) = 0 b,
  CAST(id % 99 / 10 AS DECIMAL(4, 2)) d4, CAST(id * -1234567890123456789012.345 AS DECIMAL(38, 10)) d38,
  repeat('é' || id, CAST(nullif(id % 7, 6) AS INT)) text, unhex(repeat('ff', CAST(id % 20 AS INT))) bytes,
  date_add(DATE '1582-01-01', CAST(id AS INT)) day, timestamp_micros((id - 2000) * 9000000001001) ts,
  TIMESTAMP_NTZ '1969-12-31 23:59:59.5' ntz, INTERVAL '1-2' YEAR TO MONTH ym, INTERVAL '-1 2' DAY TO HOUR dt,
  if(id % 4 = 0, NULL, array(named_struct('a', nullif(id % 2, 0), 's', 'a string of some length'), NULL)) items,
  if(id % 5 = 0, NULL, map('k' || id, array(id, NULL), 'none', NULL)) m FROM range(2500)`;

describe('ORC files', () => {
  const files = new Files();

  async function write(folder: string, query: string, options: string = "compression 'none'"): Promise<string> {
    const directory = join(files.folder, folder);
    await files.rows(`INSERT OVERWRITE DIRECTORY '${directory}' USING orc OPTIONS (${options}) ${query}`);
    return join(directory, readdirSync(directory).filter((name) => name.endsWith('.orc'))[0]);
  }

  it('gives back every type, across batches and stripes', async () => {
    const path = await write('types', EVERY_TYPE, "'orc.stripe.size' 1");
    expect(path).to.match(/\.zstd\.orc$/);
    expect((await tailOf({ path, size: readFileSync(path).length, modifiedMs: 0 })).stripes.length).to.be.above(1);
    const expected = await files.rows(EVERY_TYPE);
    expect(await files.read('orc', path)).to.eql(expected);
    expect(await files.schema()).to.include('ntz timestamp_ntz, ym interval year to month, dt interval day to hour');
    expect(await files.read('orc', await write('one-stripe', 'SELECT * FROM v'))).to.eql(expected);
    expect(await files.rows('SELECT count(*), (SELECT max(a.id) FROM v a JOIN v b USING (l)) FROM v')).to.eql([
      '2500|2499',
    ]);
  });

  it('writes each codec, and no rows', async () => {
    for (const codec of ['zlib', 'snappy', 'lz4', 'lzo', 'brotli']) {
      const path = await write(codec, "SELECT repeat('ab', 200000) s", `compression '${codec}'`);
      expect(await files.rows(`SELECT s = repeat('ab', 200000) FROM orc.\`${path}\``)).to.eql(['true']);
    }
    expect(await failure(write('gzip', 'SELECT 1', "compression 'gzip'"))).to.include('CODEC_NOT_AVAILABLE');
    expect(await files.read('orc', await write('empty', 'SELECT id FROM range(0)'))).to.eql([]);
    expect(await files.schema()).to.equal('id bigint');
  });

  it('reads a file from Spark', async () => {
    const rows = await files.read('orc', SPARK_FILE);
    expect(rows).to.have.length(100);
    expect(rows[0]).to.equal('0|word number 0|0.00|1500-02-01|2020-01-01 00:00:00');
    expect(rows[98]).to.equal('98|word number 2|24.50|1500-05-10|2020-01-01 00:00:00');
  });

  it("matches names in any case, fills in what is missing, and takes Hive's names by position", async () => {
    const named = await write('named', "SELECT 1 id, array(named_struct('x', 1, 'y', 'a'), NULL) s");
    const columns = 'S ARRAY<STRUCT<Y: STRING, z: INT>>, gone MAP<INT, DATE>, ID BIGINT';
    expect(await files.read('orc', named, columns)).to.eql(['[{"Y":"a","z":null},null]|NULL|1']);
    const unnamed = await write('unnamed', "SELECT 1 _col0, 'a' _col1");
    expect(await files.read('orc', unnamed, 'n INT, s STRING, later INT')).to.eql(['1|a|NULL']);
  });

  it('converts stored types as Spark does, and refuses the rest by name', async () => {
    const path = await write(
      'convert',
      'SELECT * FROM VALUES (1, 0.1F, 1.25, 7L), (300, NULL, -123.45, 9999L) t(i, f, d, l)',
    );
    const rows = await files.read('orc', path, 'i TINYINT, f DOUBLE, d DECIMAL(3, 1), l DECIMAL(5, 2)');
    expect(rows).to.eql(['1|0.10000000149011612|1.3|7.00', 'NULL|NULL|NULL|NULL']);
    expect(await failure(files.read('orc', path, 'i DATE')))
      .to.include('NOT_IMPLEMENTED')
      .and.include(path);
  });

  it('merges schemas, and tells which partition a row is from', async () => {
    await write('merged/p=1', 'SELECT 1 a');
    await write('merged/p=2', "SELECT 2 A, 'x' b");
    const folder = join(files.folder, 'merged');
    expect(await files.read('orc', folder)).to.eql(['1|1', '2|2']);
    expect(await files.read('orc', folder, '', 'mergeSchema true')).to.eql(['1|NULL|1', '2|x|2']);
    await write('merged/p=3', "SELECT 'text' a");
    expect(await failure(files.read('orc', folder, '', 'mergeSchema true'))).to.include('CANNOT_MERGE_SCHEMAS');
  });

  it('refuses the one second whose fractions ORC would move', async () => {
    expect(await failure(write('gap', 'SELECT timestamp_micros(-500000) t'))).to.include('1969-12-31 23:59:59.001');
    const path = await write('near', 'SELECT timestamp_micros(n) t FROM VALUES (-1000001), (-999001), (0) AS t(n)');
    expect(await files.rows(`SELECT unix_micros(t) FROM orc.\`${path}\``)).to.eql(['-1000001', '-999001', '0']);
  });

  it('replaces bytes that are not UTF-8, also where two strings share a character', async () => {
    const bytes = readFileSync(await write('text', "SELECT * FROM VALUES ('a long first string<'), ('>second') t(s)"));
    bytes.write('é', bytes.indexOf('<>'));
    expect(await files.read('orc', files.write('cut.orc', bytes))).to.eql([
      'a long first string\ufffd',
      '\ufffdsecond',
    ]);
  });

  it('pads a CHAR column to its length, as Spark does', async () => {
    const bytes = readFileSync(await write('char', "SELECT 'ab  ' c"));
    // Spark writes no CHAR columns, so the kind of a STRING is changed. Its length is then the default.
    bytes[bytes.indexOf('22020807', 0, 'hex') + 3] = 17;
    const path = files.write('char.orc', bytes);
    expect(await files.rows(`SELECT length(c), typeof(c) FROM orc.\`${path}\``)).to.eql(['256|string']);
    expect(await files.read('orc', path, 'c STRING')).to.eql(['ab']);
  });

  it('names a file that is cut short, and never fails otherwise on a damaged one', async () => {
    const bytes = readFileSync(await write('whole', "SELECT id, 's' || id s, array(id / 2.0) a FROM range(9)"));
    const short = files.write('short.orc', bytes.subarray(0, -9));
    expect(await failure(files.read('orc', short)))
      .to.include('CANNOT_READ_FILE_FOOTER')
      .and.include(short);
    let failures = 0;
    for (let position = 3; position < bytes.length; position += 5) {
      const path = files.write(
        `damaged-${position}.orc`,
        Buffer.from(bytes).fill(0xff, position, Math.min(position + 2, bytes.length)),
      );
      await files.read('orc', path, 'id BIGINT, s STRING, a ARRAY<DECIMAL(27, 6)>').catch((error: SqlError) => {
        expect(error).to.be.instanceOf(SqlError);
        expect(error.message).to.include(path);
        failures++;
      });
    }
    expect(failures).to.be.above(20);
  });
});
