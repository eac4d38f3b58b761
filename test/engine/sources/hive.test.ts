import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { expect } from 'chai';
import { loadCodec } from '../../../engine/sources/codecs';
import { failure, Files } from './fixture';

const serde = (name: string, properties: string = ''): string =>
  `ROW FORMAT SERDE 'org.apache.hadoop.hive.serde2.${name}' ${properties && `WITH SERDEPROPERTIES (${properties})`}`;

describe('Hive tables', () => {
  const files = new Files();
  let tables = 0;

  async function create(columns: string, storage: string): Promise<{ name: string; folder: string }> {
    const name = `t${tables++}`;
    const folder = join(files.folder, name);
    await files.rows(`CREATE TABLE ${name} (${columns}) ${storage} LOCATION '${folder}'`);
    return { name, folder };
  }

  async function read(columns: string, storage: string, content: string | Buffer): Promise<string[]> {
    const { name } = await create(columns, storage);
    files.write(`${name}/data`, content);
    return files.rows(`SELECT * FROM ${name}`);
  }

  async function written(columns: string, storage: string, query: string): Promise<Buffer> {
    const { name, folder } = await create(columns, storage);
    await files.rows(`INSERT INTO ${name} ${query}`);
    return readFileSync(join(folder, readdirSync(folder).filter((file) => file.startsWith('part-'))[0]));
  }

  it('reads what does not parse as NULL, and maps as Hive does', async () => {
    const storage =
      "ROW FORMAT DELIMITED FIELDS TERMINATED BY '|' COLLECTION ITEMS TERMINATED BY ',' MAP KEYS TERMINATED BY ':'";
    const text = '1.9|TRUE|1.005|2020-1-2|a:1,a:2,b,\\N:3\r\n 1|1| 1 |2020-02-30|\n\n';
    expect(await read('i INT, b BOOLEAN, m DECIMAL(5,2), d DATE, p MAP<STRING, INT>', storage, text)).to.eql([
      '1|true|1.01|2020-01-02|{"a":1,"b":null}',
      'NULL|NULL|NULL|2020-03-01|{}',
      'NULL|NULL|NULL|NULL|NULL',
    ]);
  });

  it('writes delimited text with a separator for each level', async () => {
    const columns = 'd DOUBLE, b BINARY, a ARRAY<ARRAY<INT>>, m MAP<STRING, STRUCT<x: INT, y: INT>>';
    const row = "SELECT 1e10, X'00ff41', array(array(1, 2), NULL), map('k', named_struct('x', 1, 'y', NULL))";
    expect(String(await written(columns, 'USING hive', row))).to.equal(
      '1.0E10\x01AP9B\x011\x032\x02\\N\x01k\x031\x04\\N\n',
    );
  });

  it('refuses to write a value that would split its row', async () => {
    const storage = "ROW FORMAT DELIMITED FIELDS TERMINATED BY ','";
    expect(await failure(written('a STRING', storage, "VALUES ('x,y')"))).to.include('`a` holds the delimiter ","');
    expect(await failure(written('a STRING', storage, "VALUES ('x\\ny')"))).to.include('line break');
  });

  it('warns of what Spark ignores, and honours the NULL format', async () => {
    const properties = "TBLPROPERTIES ('skip.header.line.count' = '1', 'serialization.null.format' = '-')";
    expect(await read('a STRING', `ROW FORMAT DELIMITED NULL DEFINED AS 'x' ${properties}`, 'a\nx\n-\n')).to.eql([
      'a',
      'x',
      'NULL',
    ]);
    expect(files.log.join())
      .to.include('skip.header.line.count has no effect')
      .and.include('NULL DEFINED AS has no effect');
  });

  it('reads a stated encoding, and no invalid bytes', async () => {
    const latin = Buffer.from('café\n', 'latin1');
    expect(await failure(read('a STRING', 'USING hive', latin))).to.match(/data: it is not valid UTF-8/);
    expect(
      await read('a STRING', serde('lazy.LazySimpleSerDe', "'serialization.encoding' = 'ISO-8859-1'"), latin),
    ).to.eql(['café']);
  });

  it('reads and writes with the CSV SerDe', async () => {
    const text = '1,"a,""b"" \\"c\\""\n,\n2,"open\n';
    expect(await read('a INT, b STRING', serde('OpenCSVSerde'), text)).to.eql(['1|a,"b" "c"', '|', '2|NULL']);
    await files.rows(`CREATE TABLE from_query ${serde('OpenCSVSerde')} AS SELECT 1e10 AS a, 'x\\\\y' AS b`);
    expect(await files.rows('SELECT a, typeof(a), b FROM from_query')).to.eql(['1.0E10|string|x\\y']);
  });

  it('matches whole lines with the regex SerDe', async () => {
    const storage = serde('RegexSerDe', "'input.regex' = '([a-z]+)=(.*?)', 'input.regex.case.insensitive' = 'true'");
    expect(await read('a STRING, b INT', storage, 'A=12\nb=x\n-c=1\n')).to.eql(['A|12', 'b|NULL', 'NULL|NULL']);
    expect(await failure(read('a STRING', storage, 'a=1\n'))).to.include('a group for each');
  });

  it('reads and writes with the JSON SerDe', async () => {
    const [columns, storage] = ['a INT, m MAP<INT, ARRAY<DATE>>', serde('JsonSerDe')];
    const line = await written(columns, storage, "SELECT 1, map(2, array(DATE'2020-01-02', NULL))");
    expect(String(line)).to.equal('{"a":1,"m":{"2":["2020-01-02",null]}}\n');
    expect(await read(columns, storage, `${line}{"A":3,"other":0}`)).to.eql(['1|{2:[2020-01-02,null]}', '3|NULL']);
    expect(await failure(read(columns, storage, '{"a":"x"}'))).to.include('where the table has');
    expect(await failure(read(columns, storage, '{"a"'))).to.include('is not JSON');
  });

  it('refuses other SerDes and formats by name', async () => {
    expect(await failure(create('a INT', "ROW FORMAT SERDE 'my.Serde'"))).to.include("the SerDe 'my.Serde'");
    expect(await failure(create('a INT', "STORED AS INPUTFORMAT 'my.In' OUTPUTFORMAT 'my.Out'"))).to.include("'my.In'");
  });

  it("writes an RCFile's cells in the bytes that Spark does", async () => {
    const row =
      "SELECT DATE'2020-01-02', TIMESTAMP'2020-01-02 11:04:05.123456Z', array(array(1, 2), NULL, array()), ''";
    const bytes = await written('d DATE, t TIMESTAMP, a ARRAY<ARRAY<INT>>, s STRING', 'STORED AS rcfile', row);
    expect(bytes.toString('hex')).to.match(/8e4757de0dce258d09fbf1030500000004020301020000000100bf$/);
  });

  for (const storage of [
    'STORED AS sequencefile',
    'STORED AS rcfile',
    `${serde('columnar.ColumnarSerDe')} STORED AS rcfile`,
  ]) {
    it(`keeps rows over several blocks, and names a file that is cut short: ${storage}`, async () => {
      const columns = 'i BIGINT, s STRING';
      const bytes = await written(columns, storage, "SELECT id, repeat('x', id DIV 3) FROM range(3000)");
      const rows = Array.from({ length: 3000 }, (_, id) => `${id}|${'x'.repeat(id / 3)}`);
      expect(await read(columns, storage, bytes)).to.eql(rows);
      expect(await failure(read(columns, storage, bytes.subarray(0, -1)))).to.match(/data: it is damaged or cut short/);
      expect(await failure(read(columns, storage, 'plain text'))).to.match(/data: it is not an? (Sequence|RC)File/);
    });
  }

  it('reads SequenceFiles compressed by record and by block', async () => {
    const counted = (bytes: Buffer): Buffer => Buffer.concat([Buffer.of(bytes.length), bytes]);
    const name = (text: string): Buffer => counted(Buffer.from(`org.apache.hadoop.io.${text}`));
    const int = (value: number): Buffer => Buffer.of(0, 0, 0, value);
    const marker = Buffer.alloc(16, 7);
    const file = (codec: string, byBlock: number, ...body: Buffer[]): Buffer =>
      Buffer.concat([
        Buffer.from('SEQ\x06'),
        name('NullWritable'),
        name('Text'),
        Buffer.of(1, byBlock),
        name(`compress.${codec}`),
        int(0),
        marker,
        ...body,
      ]);
    const value = counted(Buffer.from('hello'));
    const snappy = Buffer.from((await loadCodec('snappy')).compress(value));
    const byRecord = file(
      'SnappyCodec',
      0,
      int(snappy.length + 8),
      int(0),
      int(value.length),
      int(snappy.length),
      snappy,
    );
    const parts = [Buffer.of(0, 0), Buffer.of(), Buffer.of(6, 6), Buffer.concat([value, value])];
    const byBlock = file(
      'DefaultCodec',
      1,
      Buffer.alloc(4, 255),
      marker,
      Buffer.of(2),
      ...parts.map((part) => counted(deflateSync(part))),
    );
    expect(await read('a STRING', 'STORED AS sequencefile', byRecord)).to.eql(['hello']);
    expect(await read('a STRING', 'STORED AS sequencefile', byBlock)).to.eql(['hello', 'hello']);
    expect(await failure(read('a STRING', 'STORED AS sequencefile', file('BZip2Codec', 0)))).to.include('BZip2Codec');
  });

  it('refuses an empty VARCHAR that an RCFile would store as NULL', async () => {
    expect(await failure(written('v VARCHAR(4)', 'STORED AS rcfile', "VALUES ('')"))).to.include('stores as NULL');
  });

  it("gives Hive the length of a VARCHAR in Avro's schema", async () => {
    expect(String(await written('v VARCHAR(4)', 'STORED AS avro', "VALUES ('a')"))).to.include(
      '"logicalType":"varchar","maxLength":4',
    );
  });

  it('shows a statement that makes the same storage', async () => {
    const { name } = await create('a INT, b INT', "ROW FORMAT DELIMITED FIELDS TERMINATED BY ';'");
    files.write(`${name}/data`, '1;2');
    const [statement] = await files.rows(`SHOW CREATE TABLE ${name} AS SERDE`);
    await files.rows(`DROP TABLE ${name}`);
    await files.rows(statement);
    expect(await files.rows(`SELECT * FROM ${name}`)).to.eql(['1|2']);
    expect(String(await files.rows(`SHOW CREATE TABLE ${name}`))).to.include('USING text');
  });

  it('takes a changed delimiter', async () => {
    const { name } = await create('a INT, b INT', "USING hive OPTIONS (fileFormat 'textfile', fieldDelim ',')");
    files.write(`${name}/data`, '1;2');
    await files.rows(`ALTER TABLE ${name} SET SERDEPROPERTIES ('field.delim' = ';')`);
    expect(await files.rows(`SELECT * FROM ${name}`)).to.eql(['1|2']);
  });

  it('describes its storage', async () => {
    const { name } = await create('a INT', "USING hive OPTIONS (fileFormat 'textfile', fieldDelim ',')");
    expect(await files.rows(`DESCRIBE EXTENDED ${name}`)).to.include.members([
      'Serde Library|org.apache.hadoop.hive.serde2.lazy.LazySimpleSerDe|',
      'Storage Properties|[field.delim=,, serialization.format=1]|',
    ]);
  });
});
