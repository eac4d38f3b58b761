// Set REAL_SPARK_PORT to use a Spark that already runs on this machine, and not start one.
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { expect } from 'chai';
import { scratchFolder } from '../support/folders';
import { startRealSpark } from '../support/peers';
import { ServerProcess } from '../support/server-process';
import { ThriftClient } from '../support/thrift-client';

const ROW_COUNT = 24;
const BUCKETS = 'CLUSTERED BY (s) INTO 4 BUCKETS';
const STRING = `CASE id % 6 WHEN 0 THEN NULL WHEN 1 THEN 'a,"b" é😀' ELSE concat('row ', id) END AS s`;
const FLAT = `${STRING}, int(id) AS i, id * 3000000000 AS l, id / 8 AS d, id % 2 = 0 AS b,
  CAST(id * 1.25 - 9 AS DECIMAL(9, 2)) AS m, date_add(DATE'1969-12-25', int(id)) AS day,
  timestamp_millis(1709168523456 + id * 86400000) AS at`;
const NESTED = `${FLAT}, array(id, id + 1) AS list, map('k', int(id)) AS pairs, named_struct('x', id, 'y', 'z') AS pair`;
const PARTITION = `element_at(array('plain', 'a/b=c%'), int(id % 2) + 1) AS p`;

interface Format {
  readonly storage: string;
  readonly columns: string;
}

const FORMATS: readonly Format[] = [
  ...['parquet', 'json', 'orc'].map((name) => ({ storage: `USING ${name}`, columns: NESTED })),
  { storage: 'USING csv', columns: FLAT },
  { storage: 'USING text', columns: `concat('line é ', id) AS s` },
  ...['TEXTFILE', 'SEQUENCEFILE', 'RCFILE', 'ORC', 'PARQUET', 'AVRO'].map((name) => ({
    storage: `STORED AS ${name}`,
    columns: NESTED,
  })),
];

describe('files shared with real Spark', () => {
  const database = `shared_files_${randomBytes(4).toString('hex')}`;
  const folder = scratchFolder();
  const servers: ServerProcess[] = [];
  const clients: Record<string, ThriftClient> = {};
  let tableCount = 0;

  async function portOf(starting: Promise<ServerProcess>): Promise<number> {
    const server = await starting;
    servers.push(server);
    return server.port;
  }

  before(async () => {
    const sparkPort = Number(process.env.REAL_SPARK_PORT) || (await portOf(startRealSpark()));
    clients.Spark = await ThriftClient.connect({ port: sparkPort });
    clients.Firesteel = await ThriftClient.connect({ port: await portOf(ServerProcess.start()) });
    for (const client of Object.values(clients)) {
      await client.rows(`CREATE DATABASE ${database}`);
      await client.rows(`USE ${database}`);
      await client.rows('SET hive.exec.dynamic.partition.mode = nonstrict');
      await client.rows("SET TIME ZONE 'UTC'");
    }
  });

  after(async () => {
    for (const client of Object.values(clients)) {
      await client.query(`DROP DATABASE ${database} CASCADE`);
      await client.close();
    }
    for (const server of servers) await server.stop();
  });

  async function exchange({ storage, columns }: Format, writer: ThriftClient, reader: ThriftClient): Promise<void> {
    const table = `t${tableCount++}`;
    const query = `SELECT ${columns}, ${PARTITION} FROM range(0, ${ROW_COUNT}, 1, 1)`;
    const described = await clients.Firesteel.rows(`DESCRIBE QUERY ${query}`);
    const declared = described.map(([name, type]) => `\`${String(name)}\` ${String(type)}`).join(', ');
    const isBucketed = storage.startsWith('USING');
    const create = `CREATE TABLE ${table} (${declared}) ${storage} PARTITIONED BY (p) ${isBucketed ? BUCKETS : ''}
      LOCATION '${join(folder, table)}'`;
    await writer.rows(create);
    await writer.rows(`INSERT INTO ${table} ${query}`);
    await reader.rows(create);
    await reader.rows(`MSCK REPAIR TABLE ${table}`);

    const expected = await clients.Firesteel.rows(query);
    expect(expected).to.have.length(ROW_COUNT);
    expect(await reader.rows(`SELECT * FROM ${table}`)).to.have.deep.members(expected);
    if (!isBucketed) return;
    // Spark looks for a key only in the file whose name has the key's bucket.
    const bucketOfFile = `int(regexp_extract(input_file_name(), '_([0-9]{5})[.]c000', 1))`;
    expect(await reader.rows(`SELECT s FROM ${table} WHERE ${bucketOfFile} != pmod(hash(s), 4)`)).to.eql([]);
  }

  for (const format of FORMATS) {
    it(`Spark reads a table ${format.storage} of ours`, () => exchange(format, clients.Firesteel, clients.Spark));
    it(`we read a table ${format.storage} of Spark's`, () => exchange(format, clients.Spark, clients.Firesteel));
  }
});
