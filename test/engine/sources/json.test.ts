import { expect } from 'chai';
import { failure, Files } from './fixture';

describe('JSON files', () => {
  const files = new Files();

  it('infers sorted fields of the widest types', async () => {
    const first = '{"b":1.5,"a":1,"d":{},"e":[],"f":"","h":{"x":null},"i":1,"":1,"Z":1}';
    await files.read('json', files.write('infer.json', `${first}\n{"a":99999999999999999999,"b":1,"f":1,"i":[1]}\n`));
    expect(await files.schema()).to.equal(
      'Z bigint, a decimal(20,0), b double, e array<string>, f bigint, h struct<x:string>, i string',
    );
  });

  it('gives a STRING column the source of any other value', async () => {
    const path = files.write('source.json', '{"v":1.50}\n{"v":[1, "a"]}\n{"v":1,"v":2} junk\n{"V":1}\n');
    expect(await files.read('json', path, 'v STRING')).to.eql(['1.50', '[1, "a"]', '2', 'NULL']);
  });

  it('keeps what it can of a malformed record', async () => {
    const path = files.write('bad.json', '{"v":{"a":"x","b":2},"k":1}\n{"k":5, broken\n[]\n[{"k":1},{"k":2}]\n');
    const columns = 'v STRUCT<a: INT, b: INT>, k INT';
    expect(await files.read('json', path, columns)).to.eql(['{"a":null,"b":2}|1', 'NULL|NULL', 'NULL|1', 'NULL|2']);
    expect(await files.read('json', path, columns, "mode 'DROPMALFORMED'")).to.eql(['NULL|1', 'NULL|2']);
    expect(await failure(files.read('json', path, columns, "mode 'FAILFAST'"))).to.include(path);
  });

  it("gives the same rows through DuckDB's reader and through JavaScript", async () => {
    const text = '{"i":1,"I":2,"m":0.29,"s":[{"X":1,"x":2,"z":"2024-11-03T01:30:00.5Z"},null]}\r\n \t\r\n{}';
    const columns = 'i INT, m DECIMAL(4,2), s ARRAY<STRUCT<x: INT, z: TIMESTAMP>>';
    for (const [content, reader] of [
      [text, 'same.json'],
      [text.replace('"m"', "'m'"), 'firesteel-rows'],
    ]) {
      const rows = await files.read(
        'json',
        files.write('same.json', `${content}${' '.repeat(reader.length)}`),
        columns,
      );
      expect(rows).to.eql(['1|0.29|[{"x":2,"z":2024-11-02 18:30:00.5},null]', 'NULL|NULL|NULL']);
      expect((await files.rows('EXPLAIN EXTENDED SELECT * FROM v'))[0].split('Engine SQL')[1]).to.include(reader);
    }
  });

  it('streams a large multi-line array, and fails if it is cut short', async () => {
    const text = JSON.stringify(
      Array.from({ length: 20_000 }, (_, id) => ({ id, note: '],"{\\' })),
      undefined,
      2,
    );
    await files.read('json', files.write('large.json', text), '', 'multiLine true');
    expect(await files.rows('SELECT count(*), sum(id), count(DISTINCT note) FROM v')).to.eql(['20000|199990000|1']);
    const cut = files.write('cut.json', text.slice(0, -5));
    expect(await failure(files.read('json', cut, 'id INT', 'multiLine true'))).to.include(cut);
  });

  it('filters a damaged record by the fields before its damage', async () => {
    const lines = ['{"id":1,"v":2}', '{"id":4,"v":3,broken', '{"v":1,broken', '{"id":"x","v":5}', '{"id":null,broken'];
    await files.read('json', files.write('pushed.json', lines.join('\n')), 'id INT, v INT');
    const where = (condition: string): Promise<string[]> => files.rows(`SELECT * FROM v WHERE ${condition}`);
    expect(await where('id IS NULL OR id < 3')).to.eql(['1|2', 'NULL|NULL', 'NULL|5', 'NULL|NULL']);
    expect(await where('id IS NULL AND v IS NULL')).to.eql(['NULL|NULL']);
    expect(await where('coalesce(id, 0) = 0')).to.have.length(4);
  });

  it('notices an unusual record after many alike', async () => {
    const usual = '{"i":1,"a":[1,2],"o":{"s":"x"}}\n'.repeat(100);
    const last = async (line: string, columns: string = ''): Promise<string | undefined> =>
      (
        await files.read('json', files.write(`late${Buffer.from(line).toString('hex')}.json`, usual + line), columns)
      ).at(-1);
    expect(await last('{"i":1.5,"a":["x"],"o":{"n":true}}')).to.equal('["x"]|1.5|{"n":true,"s":null}');
    expect(await last('{"i":300}', 'i TINYINT')).to.equal('NULL');
    expect(await last('{"i":1,"i":2}', 'i INT')).to.equal('2');
    for (const line of ['{"i":1,}', '{"i":1,"a":[1, ]}', '{"i":01}'])
      expect(await last(line, 'i INT'), line).to.equal('NULL');
  });

  it('gives an empty file no columns', async () => {
    expect(await files.rows(`SELECT count(*) FROM json.\`${files.write('empty.json', '')}\``)).to.eql(['0']);
  });
});
