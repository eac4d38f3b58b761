import { quoteName } from '../../errors/names';
import { SqlError } from '../../errors/sql-error';
import type { Field } from '../../types/data-type';
import type { Row } from '../../values/value';
import type { DataFile, ReadRequest } from '../file-format';
import { shownPath } from '../file-metadata';
import { MisreadError } from '../read-errors';
import { remedyFor } from './remedies';
import { excerptOf } from '../../records/excerpt';
import { corruptField, type RecordOptions } from '../../records/record-options';

/** The needed columns that are read from records, which leaves out the one for a malformed record's text. */
export function parsedFields({ schema, needed }: ReadRequest, options: RecordOptions): Field[] {
  const corrupt = corruptField(schema, options);
  const fields = needed.map((position) => schema[position]).filter((field) => field !== corrupt);
  if (fields.length > 0 || needed.length === 0) return fields;
  const detail = `A query cannot use ${quoteName(options.corruptColumn)} alone, since the other columns that it uses decide which records are malformed. If each document spans several lines, set the option multiLine.`;
  throw new SqlError('UNSUPPORTED_FEATURE.QUERY_ONLY_CORRUPT_RECORD_COLUMN', detail);
}

/** Gathers one file's rows, and treats malformed records as the option `mode` says. */
export class RowCollector {
  private rows: Row[] = [];
  private readonly corruptIndex: number;
  private malformedCount = 0;
  private firstMalformed = '';

  constructor(
    private readonly file: DataFile,
    private readonly request: ReadRequest,
    private readonly options: RecordOptions,
  ) {
    this.corruptIndex = request.needed.findIndex((position) => request.schema[position].name === options.corruptColumn);
  }

  /** Whether a malformed record just gives its rows, with NULL for what could not be read. */
  get ignoresMalformed(): boolean {
    return this.options.mode === 'PERMISSIVE' && this.corruptIndex < 0;
  }

  /** `rows` hold the parsed fields, as far as they could be read. */
  add(rows: readonly Row[], record: string, isMalformed: boolean): void {
    if (isMalformed) {
      if (this.options.mode === 'FAILFAST') {
        throw new MisreadError(
          this.file.path,
          `the mode is FAILFAST, and the record ${excerptOf(record)} is malformed`,
        );
      }
      if (this.malformedCount++ === 0)
        this.firstMalformed = `${excerptOf(record)}.${remedyFor(record, this.request.schema, this.options)}`;
      if (this.options.mode === 'DROPMALFORMED') return;
    }
    for (const row of rows) {
      this.rows.push(this.corruptIndex < 0 ? row : row.toSpliced(this.corruptIndex, 0, isMalformed ? record : null));
    }
  }

  take(): Row[] {
    const { rows } = this;
    this.rows = [];
    return rows;
  }

  warn(): void {
    if (this.malformedCount === 0) return;
    const outcome = this.options.mode === 'PERMISSIVE' ? 'read with NULLs' : 'dropped';
    const where = JSON.stringify(shownPath(this.file));
    this.request.runner.log(
      `Malformed records in ${where}, ${outcome}: ${this.malformedCount}. The first is ${this.firstMalformed}`,
    );
  }
}
