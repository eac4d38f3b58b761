// Random queries whose answers do not depend on the order of rows or on how floats are added up.
import { Expressions, NUMBERS, ORDERED } from './expressions';
import type { Random } from './random';
import { SAMPLES, Table, type Sample } from './samples';

const EXACT = NUMBERS.filter((sample) => sample !== SAMPLES.float && sample !== SAMPLES.double);

/** Keys for RANGE frames. Outside ANSI mode Spark lets a bound wrap around at the ends of a type, and we do not. */
const MEASURED = [SAMPLES.int, SAMPLES.money, SAMPLES.date].map((sample) => ({ ...sample, edges: [] }));

function direction(random: Random): string {
  return random.pick(['', ' DESC']) + random.pick(['', ' NULLS FIRST', ' NULLS LAST']);
}

function aggregate(random: Random, table: Table): string {
  return random.oneOf(
    () => `${random.pick(['sum', 'avg'])}(${table.column(random.pick([...EXACT, SAMPLES.months, SAMPLES.micros]))})`,
    () => `${random.pick(['min', 'max', 'count'])}(${table.column(random.pick(ORDERED))})`,
    () => 'count(*)',
  );
}

/** Two tables, each with a key that can be compared with the other's. */
function keyed(random: Random): { left: Table; right: Table; leftKey: string; rightKey: string } {
  const [left, right] = [new Table(random, 'a'), new Table(random, 'b')];
  const sample = random.pick(ORDERED);
  const other: Sample = NUMBERS.includes(sample) && random.chance(0.5) ? random.pick(NUMBERS) : sample;
  return { left, right, leftKey: left.column(sample), rightKey: right.column(other) };
}

function grouped(random: Random): string {
  const table = new Table(random, 't');
  const keys = random.some(0, 2, () => table.column(random.pick(ORDERED)));
  const filter = () => (random.chance(0.2) ? ` FILTER (WHERE id > ${random.below(6)})` : '');
  const values = random.some(1, 2, () => aggregate(random, table) + filter());
  if (random.chance(0.3)) values.push(`count(DISTINCT ${table.column(random.pick(ORDERED))})`);
  const form = random.pick(['', '', 'ROLLUP', 'CUBE']);
  if (form && keys.length > 0) values.push('grouping_id()');
  const groupBy = keys.length === 0 ? '' : ` GROUP BY ${form ? `${form} (${keys.join(', ')})` : keys.join(', ')}`;
  const where = random.chance(0.3) ? ` WHERE ${new Expressions(random, table).condition(1)}` : '';
  const having = random.chance(0.2) ? ' HAVING count(*) > 1' : '';
  return `SELECT ${[...keys, ...values].join(', ')} FROM ${table.sql(8)}${where}${groupBy}${having}`;
}

function joined(random: Random): string {
  const { left, right, leftKey, rightKey } = keyed(random);
  const type = random.pick(['INNER', 'LEFT', 'RIGHT', 'FULL', 'SEMI', 'ANTI']);
  const extra = random.pick(['', '', ' AND a.id <> b.id', ' OR a.id = b.id', ' AND a.id > 0']);
  const condition = `${leftKey} ${random.pick(['=', '=', '<=>', '<', '<>'])} ${rightKey}${extra}`;
  const items = type === 'SEMI' || type === 'ANTI' ? 'a.id' : 'a.id, b.id';
  return `SELECT ${items} FROM ${left.sql()} ${type} JOIN ${right.sql()} ON ${condition}`;
}

function withSubquery(random: Random): string {
  const { left, right, leftKey, rightKey } = keyed(random);
  const value = aggregate(random, right);
  const [inner, not] = [right.sql(), random.pick(['', 'NOT '])];
  const test = random.oneOf(
    () =>
      `${leftKey} ${not}IN (SELECT ${rightKey} FROM ${inner}${random.pick(['', ' WHERE b.id > 9', ' WHERE b.id <= a.id'])})`,
    () => `(${leftKey}, a.id) ${not}IN (SELECT ${rightKey}, b.id FROM ${inner})`,
    () => `${not}EXISTS (SELECT 1 FROM ${inner} WHERE ${rightKey} = ${leftKey})`,
  );
  return random.oneOf(
    () => `SELECT id FROM ${left.sql()} WHERE ${test}`,
    () => `SELECT id, ${test} AS found FROM ${left.sql()}`,
    () =>
      `SELECT id, (SELECT ${value} FROM ${inner} WHERE b.id ${random.pick(['=', '<'])} a.id) AS value FROM ${left.sql()}`,
  );
}

function combined(random: Random): string {
  const { left, right, leftKey, rightKey } = keyed(random);
  const operator = random.pick(['UNION', 'INTERSECT', 'EXCEPT']) + random.pick(['', ' ALL']);
  return `SELECT ${leftKey} FROM ${left.sql(7)} ${operator} SELECT ${rightKey} FROM ${right.sql()}`;
}

function windowed(random: Random): string {
  const table = new Table(random, 't');
  const key = (samples: readonly Sample[]) => `ORDER BY ${table.column(random.pick(samples))}${direction(random)}`;
  const start = random.pick(['UNBOUNDED PRECEDING', '2 PRECEDING', '1 PRECEDING', 'CURRENT ROW']);
  const frame = `BETWEEN ${start} AND ${random.pick(['CURRENT ROW', '1 FOLLOWING', 'UNBOUNDED FOLLOWING'])}`;
  const value = () => table.column(random.pick(ORDERED));
  const nulls = random.pick(['', ' IGNORE NULLS']);
  const [call, order] = random.oneOf(
    () => [aggregate(random, table), `${key(ORDERED)}, id ROWS ${frame}`],
    () => [aggregate(random, table), `${key(MEASURED)} RANGE ${frame}`],
    () => [aggregate(random, table), key(ORDERED)],
    () => [random.pick(['rank()', 'dense_rank()', 'percent_rank()', 'cume_dist()']), key(ORDERED)],
    () => [
      `${random.pick(['lag', 'lead', 'nth_value'])}(${value()}, ${1 + random.below(2)})${nulls}`,
      `${key(ORDERED)}, id`,
    ],
    () => [`${random.pick(['first', 'last'])}(${value()})${nulls}`, `ORDER BY id ROWS ${frame}`],
  );
  const partition = random.chance(0.4) ? `PARTITION BY ${table.column(SAMPLES.boolean)} ` : '';
  return `SELECT id, ${call} OVER (${partition}${order}) FROM ${table.sql(8)}`;
}

function sorted(random: Random): string {
  const table = new Table(random, 't');
  const keys = random.some(1, 2, () => table.column(random.pick(ORDERED)) + direction(random));
  return `SELECT id FROM ${table.sql(8)} ORDER BY ${keys.join(', ')}, id${random.pick(['', ' LIMIT 3', ' LIMIT 3 OFFSET 1'])}`;
}

export function queryStatement(random: Random): string {
  return random.pick([grouped, grouped, joined, withSubquery, combined, windowed, windowed, sorted])(random);
}
