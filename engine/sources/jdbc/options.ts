import { SqlError } from '../../errors/sql-error';
import { JDBC_PARTITIONS, JDBC_QUERY_LENGTH } from '../../limits/jdbc';
import { checkLimit } from '../../limits/limit';
import { parseSchemaText } from '../../parser/text';
import type { SourceOptions } from '../../records/options';
import type { Settings } from '../../settings/settings';
import { TIMESTAMP, TIMESTAMP_NTZ, type Field } from '../../types/data-type';
import { systemZoneName, zoneNamed } from '../../values/zone';
import type { TypeChoices } from './dialect';

export interface Partitioning {
  readonly column: string;
  readonly lowerBound: string;
  readonly upperBound: string;
  readonly count: number;
}

export interface JdbcOptions extends TypeChoices {
  /** A FROM item. */
  readonly relation: string;
  /** Set if the relation is a table's name, which is the only kind that takes rows, and the only kind that is shown. */
  readonly table?: string;
  readonly partitioning?: Partitioning;
  readonly fetchSize: number;
  readonly batchSize: number;
  /** In SQL's words. */
  readonly isolation: string;
  readonly timeoutSeconds: number;
  readonly sessionInitStatement?: string;
  readonly pushesFilters: boolean;
  /** Undefined if it was not given. */
  readonly truncate?: boolean;
  readonly createTableOptions: string;
  readonly createTableColumnTypes: readonly Field[];
  readonly customSchema: readonly Field[];
}

const IDENTIFIER = '(?:[\\p{L}\\p{N}_$]+|"(?:[^"]|"")+"|`(?:[^`]|``)+`)';
const TABLE_NAME = new RegExp(`^${IDENTIFIER}(?:\\.${IDENTIFIER}){0,2}$`, 'u');

const ISOLATION_LEVELS = ['NONE', 'READ_UNCOMMITTED', 'READ_COMMITTED', 'REPEATABLE_READ', 'SERIALIZABLE'];
const DEFAULT_BATCH_ROWS = 1000;
/** A fetch is converted in one turn of the event loop, so a larger `fetchsize` is met in several. */
const MOST_FETCHED_ROWS = 10_000;
const LONGEST_TIMER_SECONDS = 2_000_000;

/** Spark's own options, and the drivers' properties that would change the rows or weaken a check if ignored. */
const REFUSED = {
  cascadeTruncate: 'false',
  tinyInt1isBit: 'true',
  yearIsDateType: 'true',
  ...Object.fromEntries(
    [
      ...['prepareQuery', 'hint', 'keytab', 'principal', 'connectionProvider', 'options', 'sessionVariables'],
      ...['serverTimezone', 'connectionTimeZone', 'zeroDateTimeBehavior', 'sslrootcert', 'sslcert', 'sslkey'],
    ].map((name) => [name, undefined]),
  ),
};

function invalid(detail: string): SqlError {
  return new SqlError('INVALID_REQUEST', detail);
}

function relationOf(options: SourceOptions): Pick<JdbcOptions, 'relation' | 'table'> {
  const [table, query] = [options.text('dbtable')?.trim(), options.text('query')?.trim()];
  if (table !== undefined && query !== undefined) throw invalid('Give the option dbtable or query, not both.');
  const text = table ?? query;
  if (!text) throw invalid('The option dbtable or query is required, and cannot be empty.');
  checkLimit(JDBC_QUERY_LENGTH, text.length);
  if (text.includes('\0')) throw invalid('The option dbtable or query cannot hold a NUL character.');
  if (table !== undefined && TABLE_NAME.test(table)) return { relation: table, table };
  // The line break ends a trailing comment.
  return { relation: `(${table === undefined ? text.replace(/;$/, '') : `SELECT * FROM ${text}`}\n) firesteel_source` };
}

function partitioningOf(options: SourceOptions): Partitioning | undefined {
  const count = atLeast(options, 'numPartitions', 1, 1);
  checkLimit(JDBC_PARTITIONS, count);
  const [column, lowerBound, upperBound] = ['partitionColumn', 'lowerBound', 'upperBound'].map((n) => options.text(n));
  if ((column ?? lowerBound ?? upperBound) === undefined) return undefined;
  if (!column || !lowerBound || !upperBound || options.text('numPartitions') === undefined) {
    throw invalid('The options partitionColumn, lowerBound, upperBound and numPartitions go together.');
  }
  if (options.text('query') !== undefined) {
    throw invalid("partitionColumn cannot go with query. Write it as dbtable '(SELECT ...) AS name'.");
  }
  return { column, lowerBound, upperBound, count };
}

function atLeast(options: SourceOptions, name: string, least: number, fallback: number): number {
  const value = options.integer(name, fallback);
  if (value < least) throw options.invalid(name, `a number from ${least} up`);
  return value;
}

function isolationOf(options: SourceOptions): string {
  const level = options.text('isolationLevel')?.toUpperCase() ?? 'NONE';
  if (!ISOLATION_LEVELS.includes(level)) throw options.invalid('isolationLevel', ISOLATION_LEVELS.join(', '));
  // A write is always a transaction.
  return level === 'NONE' ? 'READ COMMITTED' : level.replace('_', ' ');
}

function fieldsOf(options: SourceOptions, name: string, settings: Settings): Field[] {
  const text = options.text(name)?.trim();
  try {
    const fields = text ? parseSchemaText(text, settings) : [];
    if (new Set(fields.map((field) => settings.nameKey(field.name))).size === fields.length) return fields;
    throw new SqlError('COLUMN_ALREADY_EXISTS', 'A column is there twice.');
  } catch (error) {
    // Its position is in the option's text, not the statement's.
    throw error instanceof SqlError ? new SqlError(error.errorClass, `In the option ${name}: ${error.detail}`) : error;
  }
}

export function parseOptions(options: SourceOptions, settings: Settings): JdbcOptions {
  options.refuse('JDBC', REFUSED);
  return {
    ...relationOf(options),
    partitioning: partitioningOf(options),
    fetchSize: Math.min(Math.max(options.integer('fetchsize', 0), 0) || DEFAULT_BATCH_ROWS, MOST_FETCHED_ROWS),
    batchSize: atLeast(options, 'batchsize', 1, DEFAULT_BATCH_ROWS),
    isolation: isolationOf(options),
    timeoutSeconds: Math.min(atLeast(options, 'queryTimeout', 0, 0), LONGEST_TIMER_SECONDS),
    sessionInitStatement: options.text('sessionInitStatement'),
    pushesFilters: options.flag('pushDownPredicate', true),
    truncate: options.text('truncate') === undefined ? undefined : options.flag('truncate', false),
    createTableOptions: options.text('createTableOptions') ?? '',
    createTableColumnTypes: fieldsOf(options, 'createTableColumnTypes', settings),
    customSchema: fieldsOf(options, 'customSchema', settings),
    localTimestamp: options.flag('preferTimestampNTZ', false) ? TIMESTAMP_NTZ : TIMESTAMP,
    // Java's drivers use the process's zone, whatever the session's is.
    zone: zoneNamed(systemZoneName()),
  };
}
