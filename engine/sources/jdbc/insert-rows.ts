import { rowsOfChunk } from '../../runtime/read-vector';
import type { Result } from '../../runtime/result';
import type { DataType, Field } from '../../types/data-type';
import type { Connection, Remote } from './connection';
import type { Parameter } from './dialect';

export interface TargetColumn {
  readonly field: Field;
  /** As the database spells it. */
  readonly name: string;
  readonly type: DataType;
}

/** SQLite's bound, which is the lowest. */
const MOST_PARAMETERS = 32_766;
/** Well within a MySQL server's default packet size. */
const MOST_STATEMENT_LENGTH = 2 ** 20;

function lengthOf(parameter: Parameter): number {
  return typeof parameter === 'string' || parameter instanceof Uint8Array ? parameter.length : 8;
}

/** Sends a result's rows in INSERT statements of up to `batchsize` rows, and gives their number. */
export async function insertRows(
  result: Result,
  table: string,
  columns: readonly TargetColumn[],
  connection: Connection,
  { dialect, options }: Remote,
): Promise<number> {
  const encoders = columns.map(({ field, type }) => dialect.encoder(field, options.zone, type));
  const types = columns.map(({ field }) => field.type);
  const head = `INSERT INTO ${table} (${columns.map(({ name }) => dialect.quote(name)).join(', ')}) VALUES `;
  const mostRows = Math.min(options.batchSize, Math.floor(MOST_PARAMETERS / columns.length));
  const tuples: string[] = [];
  const parameters: Parameter[] = [];
  let [length, rowCount] = [0, 0];
  const send = async (): Promise<void> => {
    rowCount += tuples.length;
    length = 0;
    await connection.run(head + tuples.splice(0).join(', '), parameters.splice(0));
  };
  for (let batch = await result.next(); batch; batch = await result.next()) {
    for (const row of batch.kind === 'rows' ? batch.rows : rowsOfChunk(batch.chunk, types)) {
      const placeholders = row.map((value, index) => {
        const parameter = value === null ? null : encoders[index](value);
        length += lengthOf(parameter);
        return dialect.placeholder(parameters.push(parameter));
      });
      tuples.push(`(${placeholders.join(', ')})`);
      if (tuples.length >= mostRows || length >= MOST_STATEMENT_LENGTH) await send();
    }
  }
  if (tuples.length > 0) await send();
  return rowCount;
}
