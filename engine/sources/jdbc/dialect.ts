// What the JDBC source needs from each kind of database.
import type { DataType, Field } from '../../types/data-type';
import type { Value } from '../../values/value';
import type { Zone } from '../../values/zone';
import type { Address } from './address';

export type Parameter = null | string | number | bigint | Uint8Array;

/** A value as a driver gives it. */
export type Cell = Parameter | readonly Cell[];

export type Cells = readonly Cell[];

/**
 * How far the database's comparisons of a column agree with Spark's. `equality`: it finds at least the rows that Spark
 * finds equal, under any collation. `wall-clock`: it compares local times, where Spark compares instants.
 */
export type Agreement = 'exact' | 'equality' | 'wall-clock';

export interface RemoteType {
  readonly type: DataType;
  /** Absent if no comparison can be left to the database. */
  readonly agreement?: Agreement;
  /** The type comes from the values, and can change with them. */
  readonly isGuessed?: boolean;
  /** Brings a value that is not NULL into a form that `cellDecoder` knows. */
  readonly normalize?: (cell: Cell) => Cell;
}

export interface RemoteColumn extends RemoteType {
  readonly name: string;
}

export interface TypeChoices {
  /** The type of a timestamp that has no zone. */
  readonly localTimestamp: DataType;
  /** The zone that such a timestamp is in. */
  readonly zone: Zone;
}

/** One connection. Its methods reject with the driver's own errors. */
export interface Driver {
  /** Runs the user's own statements. */
  runScript(text: string): Promise<void>;
  /** Runs one statement that gives few rows. */
  run(text: string, parameters?: readonly Parameter[]): Promise<Cells[]>;
  beginRead(): Promise<void>;
  beginWrite(isolation: string): Promise<void>;
  exists(table: string): Promise<boolean>;
  describe(relation: string, choices: TypeChoices): Promise<RemoteColumn[]>;
  batches(text: string, parameters: readonly Parameter[], size: number): AsyncIterable<Cells[]>;
  /** Rolls back what is not committed. With `interrupt`, also stops a running statement. Never rejects. */
  close(interrupt: boolean): Promise<void>;
}

export type Run = Driver['run'];

export interface Dialect {
  readonly name: string;
  connect(address: Address, mayCreate: boolean): Promise<Driver>;
  /** Whether an error says that the SQL is wrong, or names something that is not there. */
  isSyntaxError(error: Error): boolean;
  /** Throws if a FROM item may not be sent. */
  checkRelation?(relation: string): void;
  quote(name: string): string;
  /** Counts from 1. With a type, the parameter is one side of a comparison. */
  placeholder(position: number, compared?: DataType): string;
  /** Undefined if the database has no such column. */
  columnType(type: DataType): string | undefined;
  /** `target` is the type of the column that takes the values, if that is known. */
  encoder(column: Field, zone: Zone, target?: DataType): (value: NonNullable<Value>) => Parameter;
  /** Removes every row, inside a transaction. */
  empty(table: string, run: Run): Promise<void>;
  /** For a database that cannot roll back CREATE and DROP: a table to fill beside `table`. */
  standIn?(table: string, replaces: boolean, run: Run): Promise<StandIn>;
}

export interface StandIn {
  readonly name: string;
  /** Gives it the real table's name, in one step. */
  publish(): Promise<void>;
  /** Drops what `publish` replaced. */
  dropReplaced(): Promise<void>;
}

export function doubleQuoted(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}
