import type { RecordOptions } from '../../records/record-options';
import type { Field } from '../../types/data-type';
import { containsType, isDatetime } from '../../types/predicates';

/** A date that is not in ISO order, or has other separators. */
export const FOREIGN_DATE = /\b(?:\d{1,2}([/. -])(?:\d{1,2}|[A-Za-z]{3,9})\1\d{2,4}|\d{4}([/.])\d{1,2}\2\d{1,2})\b/;

export const DATE_REMEDY =
  'Dates are read as year-month-day; give another order in the option dateFormat or timestampFormat.';

/** What would mend a malformed JSON record that is only the start of a document, as a sentence to append. */
export function prettyPrintRemedy(record: string, { isMultiLine }: RecordOptions): string {
  const isOpening = /^\s*[[{]/.test(record) && /[[{,]$/.test(record.trimEnd());
  return isOpening && !isMultiLine ? ' A document seems to span several lines; the option multiLine reads that.' : '';
}

/** The likely cause of a malformed record and the option that mends it, as sentences to append. */
export function remedyFor(record: string, fields: readonly Field[], options: RecordOptions): string {
  const hasDates = fields.some(({ type }) => containsType(type, isDatetime));
  return prettyPrintRemedy(record, options) + (hasDates && FOREIGN_DATE.test(record) ? ` ${DATE_REMEDY}` : '');
}
