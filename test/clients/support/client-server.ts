import { freePort, ServerProcess } from '../../support/server-process';

export const TRANSPORTS = ['binary', 'http'] as const;
export type Transport = (typeof TRANSPORTS)[number];
export type ByTransport<T> = Readonly<Record<Transport, T>>;

export const HTTP_URL_OPTIONS = ';transportMode=http;httpPath=cliservice';

export interface ClientServer {
  readonly process: ServerProcess;
  readonly ports: ByTransport<number>;
}

/** A column of each type, by name. */
const EVERY_TYPE = `true AS c_boolean, -128Y AS c_tinyint, 32767S AS c_smallint, -2147483648 AS c_int,
  9007199254740993L AS c_bigint, 0.1F AS c_float, 1.5E300D AS c_double, 12345678901234567890.125BD AS c_decimal,
  'é😀' AS c_string, X'00FF' AS c_binary, DATE'2024-02-29' AS c_date,
  TIMESTAMP'2024-02-29 01:02:03.456789' AS c_timestamp, array(1, NULL) AS c_array, map('k', 1) AS c_map,
  named_struct('a', 1, 'b', 'x') AS c_struct`;

/** `kinds` has a row of values and a row of NULLs. */
const SHOP = [
  'CREATE DATABASE shop',
  `CREATE TABLE shop.kinds USING parquet AS
    SELECT id, v.* FROM range(2) LEFT JOIN (SELECT ${EVERY_TYPE}) v ON id = 0`,
  `CREATE TABLE shop.orders (id INT COMMENT 'The number', price DECIMAL(9, 2), region STRING)
    USING parquet PARTITIONED BY (region)`,
  "INSERT INTO shop.orders VALUES (1, 9.5, 'north'), (2, 20, 'south'), (3, NULL, 'south')",
  'CREATE VIEW shop.totals AS SELECT region, sum(price) AS total FROM shop.orders GROUP BY region',
];

/** A server on both transports, with the database `shop` that the probes read. */
export async function startClientServer(): Promise<ClientServer> {
  const http = await freePort();
  const conf = ['hive.server2.transport.mode=all', `hive.server2.thrift.http.port=${http}`];
  const process = await ServerProcess.start({ args: conf.flatMap((pair) => ['--hiveconf', pair]) });
  const client = await process.connect();
  for (const statement of SHOP) await client.rows(statement);
  await client.close();
  return { process, ports: { binary: process.port, http } };
}

export function jdbcUrl({ ports }: ClientServer, transport: Transport, database: string): string {
  const options = transport === 'http' ? HTTP_URL_OPTIONS : '';
  return `jdbc:hive2://127.0.0.1:${ports[transport]}/${database}${options}`;
}
