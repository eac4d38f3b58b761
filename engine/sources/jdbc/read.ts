import { SqlError } from '../../errors/sql-error';
import { newColumn, type Expression } from '../../plan/expression';
import { ONE_ROW, project } from '../../plan/plan';
import type { ScanRequest } from '../../plan/table-source';
import { isFoldable } from '../../plan/traverse';
import type { QueryRunner } from '../../runtime/query-runner';
import type { Field } from '../../types/data-type';
import { typeSql } from '../../types/type-names';
import type { Row } from '../../values/value';
import { printCondition, type Condition, type Constant } from './condition';
import { openForReading, type Connection, type Remote } from './connection';
import { cellDecoder } from './decode';
import type { Cells, Parameter, RemoteColumn } from './dialect';
import { interleave } from './interleave';
import { pushedCondition } from './pushdown';
import { partitionRanges } from './ranges';
import { remoteColumn, unchangedColumn } from './schema';

/** Further partitions wait for one of these. */
const MOST_CONNECTIONS = 8;

async function evaluate(expression: Expression, runner: QueryRunner): Promise<Constant | undefined> {
  const { type } = expression;
  if (expression.kind === 'literal') return expression.value === null ? undefined : { value: expression.value, type };
  if (!isFoldable(expression)) return undefined;
  try {
    const item = { column: newColumn('constant', type), expression };
    const [[value]] = await runner.collect(project(ONE_ROW, [item]));
    return value === null ? undefined : { value, type };
  } catch (error) {
    // The query itself raises this, if a row gets that far.
    if (error instanceof SqlError) return undefined;
    throw error;
  }
}

async function filtersFor(
  remote: Remote,
  schema: readonly Field[],
  columns: readonly RemoteColumn[],
  request: ScanRequest,
): Promise<Condition[]> {
  if (!remote.options.pushesFilters) return [];
  const byId = new Map<number, RemoteColumn>();
  schema.forEach(({ name, type }, position) => {
    const column = remoteColumn(name, columns, remote);
    // Under `customSchema`, the two sides would compare different values.
    if (column && typeSql(column.type) === typeSql(type)) byId.set(request.columns[position].id, column);
  });
  const scope = { columns: byId, evaluate: (expression: Expression) => evaluate(expression, remote.runner) };
  const condition = await pushedCondition(request.filters, scope);
  return condition ? [condition] : [];
}

/** The needed columns of the rows that may pass the scan's filters. Every connection is closed when it ends. */
export async function* readRows(remote: Remote, schema: readonly Field[], request: ScanRequest): AsyncGenerator<Row[]> {
  const { dialect, options, runner } = remote;
  const ended = new AbortController();
  const signal = runner.signal ? AbortSignal.any([runner.signal, ended.signal]) : ended.signal;
  const connections: Promise<Connection>[] = [];
  const connect = (index: number): Promise<Connection> => (connections[index] ??= openForReading(remote, signal));
  try {
    const columns = await (await connect(0)).describe();
    const fields = request.needed.map((position) => schema[position]);
    const needed = fields.map((known) => unchangedColumn(known, columns, remote));
    const decoders = needed.map((column, index) => cellDecoder(column, fields[index].type, options.zone));
    const filters = await filtersFor(remote, schema, columns, request);
    const ranges = partitionRanges(options.partitioning, columns, runner.settings);
    const select = (from: string, conditions: readonly Condition[]): [string, Parameter[]] => {
      const parameters: Parameter[] = [];
      const items = needed.map(({ name }) => dialect.quote(name)).join(', ') || '1';
      const where = conditions.map((condition) => printCondition(condition, dialect, parameters)).join(' AND ');
      return [`SELECT ${items} FROM ${from}${where && ` WHERE ${where}`}`, parameters];
    };
    const inParts = ranges.length > 1 ? ` in ${ranges.length} partitions` : '';
    runner.log(`Reading from ${dialect.name}${inParts}: ${select(options.table ?? '(query)', filters)[0]}`);

    const waiting = ranges.values();
    const lane = async function* (index: number): AsyncGenerator<Cells[]> {
      const connection = await connect(index);
      for (const range of waiting) yield* connection.batches(...select(options.relation, [...filters, ...range]));
    };
    for await (const batch of interleave(ranges.slice(0, MOST_CONNECTIONS).map((_, index) => lane(index)))) {
      yield batch.map((cells) => decoders.map((decode, index) => decode(cells[index])));
    }
  } finally {
    ended.abort();
    await Promise.allSettled(connections.map(async (connection) => (await connection).close()));
  }
}
