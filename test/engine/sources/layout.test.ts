import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'chai';
import { failure, Files } from './fixture';

describe('folders of files', () => {
  const files = new Files();
  const ROW = '{"x":1}\n';

  it('discovers partitions and their types', async () => {
    files.write('tree/b=1.5/c=2024-01-05 10%3A00%3A00/s=a%2Fb/x.json', ROW);
    files.write('tree/b=1/c=2024-01-05/s=__HIVE_DEFAULT_PARTITION__/x.json', ROW);
    files.write('tree/_temporary/x.json', 'broken');
    const rows = await files.read('json', `file:${files.folder}/tree`);
    expect(rows).to.have.members(['1|1.5|2024-01-05 10:00:00|a/b', '1|1|2024-01-05 00:00:00|NULL']);
    expect(await files.schema()).to.equal('x bigint, b double, c timestamp, s string');
    await files.read('json', `${files.folder}/tree/b=1`, '', `basePath '${files.folder}/tree'`);
    expect(await files.schema()).to.equal('x bigint, b int, c date, s void');
  });

  it('does not open a pruned partition', async () => {
    await files.parquet('pruned/k=1/a.parquet', 'SELECT 1 x');
    const broken = files.write('pruned/k=2/a.parquet', 'broken');
    expect(await failure(files.read('parquet', `${files.folder}/pruned`))).to.include(broken);
    expect(await files.rows('SELECT * FROM v WHERE k = 1')).to.eql(['1|1']);
  });

  it("expands globs once, so that a star in a file's name is a star", async () => {
    for (const name of ['a*', 'a[b]', 'ab', '.ac']) files.write(`stars/${name}.json`, ROW);
    expect(await files.read('json', `${files.folder}/stars`)).to.have.length(3);
    expect(await files.read('json', `${files.folder}/stars/{a?,none}.js[m-p]n`)).to.have.length(2);
  });

  it('refuses a missing path and another file system', async () => {
    expect(await failure(files.read('json', `${files.folder}/none*`))).to.include('PATH_NOT_FOUND');
    expect(await failure(files.read('json', 'nosuchfs:/data'))).to.match(/NOT_IMPLEMENTED.*nosuchfs/);
  });

  for (const format of ['parquet', 'json', 'csv']) {
    it(`writes partitions of ${format} that read back`, async () => {
      const path = `${files.folder}/written-${format}`;
      const values = "VALUES ('a b/c'), (''), ('..'), ('*[x]?é') t(k)";
      await files.rows(
        `CREATE TABLE in_${format} USING ${format} PARTITIONED BY (k) LOCATION '${path}' AS SELECT 1 key0, k FROM ${values}`,
      );
      const folders = readdirSync(path).filter((name) => name.startsWith('k='));
      expect(folders).to.have.members(['k=a b%2Fc', 'k=__HIVE_DEFAULT_PARTITION__', 'k=..', 'k=%2A%5Bx%5D%3Fé']);
      expect(await files.read(format, path)).to.have.members(['1|a b/c', '1|NULL', '1|..', '1|*[x]?é']);
    });
  }

  it('records a VOID column as the INT that Spark can read', async () => {
    await files.rows(`CREATE TABLE nothing USING parquet LOCATION '${files.folder}/nothing' AS SELECT NULL v`);
    expect(await files.read('parquet', `${files.folder}/nothing`)).to.eql(['NULL']);
    expect(await files.schema()).to.equal('v int');
  });

  it("spells JSON and CSV as Spark's writers do", async () => {
    const written = async (format: string, options: string): Promise<string> => {
      const path = `${files.folder}/spelt-${format}`;
      const select = `SELECT CAST(NULL AS INT) n, '' e, 'a,"b' q, 1e20 f, TIMESTAMP'2024-02-29 01:02:03.456789' t`;
      await files.rows(`CREATE TABLE spelt_${format} USING ${format} ${options} LOCATION '${path}' AS ${select}`);
      return readFileSync(`${path}/${readdirSync(path).find((name) => name.startsWith('part-00000-'))}`, 'utf8');
    };
    expect(await written('csv', 'OPTIONS (header true)')).to.equal(
      'n,e,q,f,t\n,"","a,\\"b",1.0E20,2024-02-29T01:02:03.456-08:00\n',
    );
    expect(await written('json', '')).to.equal(
      '{"e":"","q":"a,\\"b","f":1.0E20,"t":"2024-02-29T01:02:03.456-08:00"}\n',
    );
  });
});
