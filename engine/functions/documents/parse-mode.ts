import { quoteName } from '../../errors/names';
import { SqlError } from '../../errors/sql-error';
import { excerptOf } from '../../records/excerpt';
import { corruptField, type RecordOptions } from '../../records/record-options';
import type { Field } from '../../types/data-type';
import type { Row } from '../../values/value';

/** What a from_ function does with a malformed document. `fields` are those of its schema, if that is a struct. */
export class ParseMode {
  /** The fields that come from the document, which leaves out the one for a malformed document's text. */
  readonly parsedFields: readonly Field[];
  private readonly corruptIndex: number;

  constructor(
    private readonly name: string,
    fields: readonly Field[],
    private readonly options: RecordOptions,
  ) {
    if (options.mode === 'DROPMALFORMED') {
      const detail = `${quoteName(name)} cannot drop rows. Its mode is PERMISSIVE or FAILFAST.`;
      throw new SqlError('PARSE_MODE_UNSUPPORTED', detail);
    }
    const corrupt = corruptField(fields, options);
    this.corruptIndex = corrupt ? fields.indexOf(corrupt) : -1;
    this.parsedFields = fields.filter((field) => field !== corrupt);
  }

  noteMalformed(text: string): void {
    if (this.options.mode !== 'FAILFAST') return;
    const detail = `The mode of ${quoteName(this.name)} is FAILFAST, and ${excerptOf(text)} is malformed or does not fit the schema.`;
    throw new SqlError('MALFORMED_RECORD_IN_PARSING.WITHOUT_SUGGESTION', detail);
  }

  /** The struct for a document. `parsed` is what could be read of it, if anything. */
  row(text: string, parsed: Row | undefined, isMalformed: boolean): Row {
    const corruptText = isMalformed || !parsed ? text : null;
    if (corruptText !== null) this.noteMalformed(text);
    const values = parsed ?? this.parsedFields.map(() => null);
    return this.corruptIndex < 0 ? values : values.toSpliced(this.corruptIndex, 0, corruptText);
  }
}
