import type { Catalog } from '../catalog/catalog';
import type { StatementRelations } from '../catalog/statement-relations';
import type { QueryRunner } from '../runtime/query-runner';
import { resultOfRows, type Result } from '../runtime/result';
import type { Settings } from '../settings/settings';
import { field, STRING } from '../types/data-type';
import type { Row } from '../values/value';

/** The part of a session that SET and RESET change. */
export interface SessionSettings {
  settings: Settings;
  /** What RESET goes back to: the engine's. */
  readonly initialSettings: Settings;
}

/** What one statement runs with. */
export interface CommandContext {
  readonly session: SessionSettings;
  readonly user: string;
  readonly catalog: Catalog;
  readonly settings: Settings;
  readonly runner: QueryRunner;
  readonly relations: StatementRelations;
  /** Whether the statement has started again, because another changed one of its tables. */
  readonly isRetry: boolean;
}

export function done(affectedRows?: number): Result {
  return resultOfRows([], [], affectedRows);
}

export function textResult(columnNames: readonly string[], rows: readonly Row[]): Result {
  return resultOfRows(
    columnNames.map((name) => field(name, STRING, name === 'comment')),
    rows,
  );
}
