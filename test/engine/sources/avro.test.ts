import { readdirSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { createFileDecoder, streams, Type, type Schema } from 'avsc';
import { expect } from 'chai';
import { AVRO_ELEMENTS, CONTAINER_BLOCK_BYTES } from '../../../engine/limits/containers';
import { failure, Files } from './fixture';

const record = (fields: Record<string, unknown>, name: string = 'row'): Schema =>
  ({ type: 'record', name, fields: Object.entries(fields).map(([key, type]) => ({ name: key, type })) }) as Schema;
const long = (value: number): Buffer => Type.forSchema('long').toBuffer(value);

describe('Avro files', () => {
  const files = new Files();

  /** Written by avsc's own encoder. */
  async function avroFile(name: string, schema: Schema, rows: readonly unknown[]): Promise<string> {
    const encoder = new streams.BlockEncoder(schema, { codec: 'deflate' });
    for (const row of rows) encoder.write(row);
    return files.write(name, Buffer.concat(await encoder.end().toArray()));
  }

  /** One block of one record, whose bytes and length are as given. */
  function rawFile(name: string, schema: Schema, bytes: Buffer, length: number = bytes.length): string {
    const metadata = Type.forSchema({ type: 'map', values: 'string' }).toBuffer({
      'avro.schema': JSON.stringify(schema),
    });
    const marker = Buffer.alloc(16);
    return files.write(
      name,
      Buffer.concat([Buffer.from('Obj\x01'), metadata, marker, long(1), long(length), bytes, marker]),
    );
  }

  async function saved(name: string, options: string, query: string): Promise<string> {
    const folder = join(files.folder, name);
    await files.rows(`CREATE TABLE ${name} USING avro OPTIONS (${options}) LOCATION '${folder}' AS ${query}`);
    return join(folder, readdirSync(folder).filter((file) => file.endsWith('.avro'))[0]);
  }

  it('maps logical types, named types and unions', async () => {
    const schema = record({
      e: { type: 'enum', name: 'suit', symbols: ['A', 'B'] },
      again: ['null', 'suit'],
      m: { type: 'bytes', logicalType: 'decimal', precision: 4, scale: 2 },
      d: { type: 'int', logicalType: 'date' },
      t: { type: 'long', logicalType: 'timestamp-millis' },
      n: { type: 'long', logicalType: 'local-timestamp-micros' },
      wide: ['int', 'long'],
      either: ['null', 'string', { type: 'array', items: 'int' }],
    });
    const row = { e: 'B', again: null, m: Buffer.of(0xff, 0x6a), d: 1, t: 1500, n: 1, wide: { int: 7 }, either: [1] };
    const type = Type.forSchema(schema);
    const rows = await files.read('avro', rawFile('types.avro', schema, type.toBuffer(row)));
    expect(rows).to.eql([
      'B|NULL|-1.50|1970-01-02|1969-12-31 16:00:01.5|1970-01-01 00:00:00.000001|7|{"member0":null,"member1":[1]}',
    ]);
    expect(await files.schema()).to.equal(
      'e string, again string, m decimal(4,2), d date, t timestamp, n timestamp_ntz, wide bigint, either struct<member0:string,member1:array<int>>',
    );
  });

  it('matches fields by name, widens them, and names a mismatch', async () => {
    const path = await avroFile('named.avro', record({ A: 'int', b: 'string' }), [{ A: 1, b: 'x' }]);
    expect(await files.read('avro', path, 'b STRING, a BIGINT, c INT')).to.eql(['x|1|NULL']);
    expect(await files.read('avro', path, 'x INT, y STRING', 'positionalFieldMatching true')).to.eql(['1|x']);
    expect(await failure(files.read('avro', path, 'b INT')))
      .to.include(path)
      .and.include('`b`');
  });

  it('takes its columns from a given schema', async () => {
    const path = await avroFile('given/data.avro', record({ a: 'int', b: 'string' }), [{ a: 1, b: 'x' }]);
    const literal = JSON.stringify(record({ a: 'long', c: ['null', 'int'] }));
    expect(await files.read('avro', path, '', `avroSchema '${literal}'`)).to.eql(['1|NULL']);
    await files.rows(
      `CREATE TABLE given STORED AS avro LOCATION '${files.folder}/given' TBLPROPERTIES ('avro.schema.literal' = '${literal}')`,
    );
    expect(await files.rows('SELECT typeof(a), c FROM given')).to.eql(['bigint|NULL']);
    const withDefault = '{"type":"record","name":"r","fields":[{"name":"z","type":"int","default":1}]}';
    expect(await failure(files.read('avro', path, '', `avroSchema '${withDefault}'`))).to.include(
      'default or aliases of `z`',
    );
  });

  for (const codec of ['uncompressed', 'deflate', 'snappy', 'zstandard']) {
    it(`keeps every type with the codec ${codec}`, async () => {
      const query = `SELECT 9223372036854775807 a, -12345678901234567890.12 b, 1.1F c, X'00ff' d, DATE'1000-01-01' e,
        TIMESTAMP'1950-01-02 03:04:05.123456' f, TIMESTAMP_NTZ'2020-01-02 03:04:05' g, INTERVAL '-14' MONTH h,
        INTERVAL '1 2' DAY TO HOUR i, map('9', 1L, '__proto__', NULL, '1', 3L) j, array(named_struct('x', true), NULL) k,
        repeat('é', 2000) l`;
      const path = await saved(`as_${codec}`, `compression '${codec}'`, query);
      expect(await files.read('avro', path)).to.eql(await files.rows(query));
    });
  }

  it("writes files that avsc's own decoder reads", async () => {
    const path = await saved('plain', "compression 'deflate'", "SELECT 1 a, map('k', array('x', NULL)) b");
    expect(JSON.stringify(await createFileDecoder(path).toArray())).to.equal('[{"a":1,"b":{"k":["x",null]}}]');
  });

  it('names a damaged file', async () => {
    const bytes = readFileSync(await saved('whole', "compression 'snappy'", 'SELECT id FROM range(100)'));
    const flipped = Buffer.from(bytes);
    flipped[bytes.length - 30] ^= 1;
    const paths = [
      files.write('cut.avro', bytes.subarray(0, -1)),
      files.write('flipped.avro', flipped),
      files.write('text.avro', 'text'),
      rawFile('latin.avro', record({ s: 'string' }), Buffer.of(2, 0xe9)),
      rawFile('short.avro', record({ s: 'string' }), Buffer.of(20, 65)),
    ];
    for (const path of paths) expect(await failure(files.read('avro', path))).to.include(`Cannot read ${path}`);
  });

  it('refuses what it lacks by name', async () => {
    const recursive = rawFile('list.avro', record({ next: ['null', 'row'] }), Buffer.of(0));
    expect(await failure(files.read('avro', recursive))).to.include('recursive Avro type "row"');
    expect(await failure(saved('xz', "compression 'xz'", 'SELECT 1 a'))).to.include('"xz"');
  });

  it('limits the elements of a record', async () => {
    const schema = record({ a: { type: 'array', items: 'null' }, b: 'int' });
    const nulls = (count: number): string =>
      rawFile(`${count}.avro`, schema, Buffer.concat([long(count), long(0), long(5)]));
    expect(await files.read('avro', nulls(AVRO_ELEMENTS.maximum), 'b INT')).to.eql(['5']);
    expect(await failure(files.read('avro', nulls(AVRO_ELEMENTS.maximum + 1), 'b INT'))).to.include(AVRO_ELEMENTS.name);
  });

  it('limits the bytes of a block', async () => {
    // Zeros fill the one fixed value and the marker after it.
    const zeros = (size: number): string => {
      const path = rawFile(`${size}.avro`, record({ a: { type: 'fixed', name: 'f', size } }), Buffer.of(), size);
      truncateSync(path, readFileSync(path).length + size);
      return path;
    };
    expect(await files.read('avro', zeros(CONTAINER_BLOCK_BYTES.maximum), 'b INT')).to.eql(['NULL']);
    expect(await failure(files.read('avro', zeros(CONTAINER_BLOCK_BYTES.maximum + 1), 'b INT'))).to.include(
      CONTAINER_BLOCK_BYTES.name,
    );
  });
});
