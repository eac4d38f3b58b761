import { notImplemented } from '../../errors/sql-error';
import { call, isNull, or, sql, text, TRUE, when } from '../../sql/build';
import { share } from '../../sql/share';
import type { Operand, Sql } from '../../sql/tree';
import { isNumeric } from '../../types/predicates';
import type { FieldWriter } from '../field-values';
import type { SourceOptions } from '../options';
import type { CsvOptions } from './options';

/** Spark's writer takes every control character for a blank. */
const BLANKS = String.fromCharCode(...Array(33).keys());

/** What forces quotes, and what is replaced inside them, in order. */
function quotingRules({ delimiter, quote, escape, escapesQuotes }: CsvOptions): {
  triggers: string[];
  escaped: string[];
} {
  return {
    triggers: [delimiter, ...(escapesQuotes ? [quote] : []), '\n', '\r'],
    escaped: [...new Set([escape, quote])],
  };
}

export function headerLine(names: readonly string[], quotesAll: boolean, options: CsvOptions): string {
  const { delimiter, quote, escape, comment } = options;
  const { triggers, escaped } = quotingRules(options);
  const spell = (name: string, index: number): string => {
    const startsBadly = name.startsWith(quote) || (index === 0 && name.startsWith(comment || '#'));
    if (!quotesAll && name !== '' && !startsBadly && !triggers.some((trigger) => name.includes(trigger))) return name;
    return quote + escaped.reduce((inside, special) => inside.split(special).join(escape + special), name) + quote;
  };
  return names.map(spell).join(delimiter);
}

/** One record, without its line ending. */
export function csvLine(
  values: readonly Operand[],
  given: SourceOptions,
  options: CsvOptions,
  write: FieldWriter,
): Sql {
  const { delimiter, quote, escape, comment, nullValue } = options;
  if (quote === '' || escape === '') throw notImplemented('writing csv with an empty quote or escape option');
  const quotesAll = given.flag('quoteAll', false);
  const { triggers, escaped } = quotingRules(options);

  const trimmed = (value: Sql): Sql => {
    const left = given.flag('ignoreLeadingWhiteSpace', true) ? call('ltrim', value, text(BLANKS)) : value;
    return given.flag('ignoreTrailingWhiteSpace', true) ? call('rtrim', left, text(BLANKS)) : left;
  };
  const spell = (value: Sql, index: number): Sql => {
    const inside = escaped.reduce(
      (inner, special) => call('replace', inner, text(special), text(escape + special)),
      value,
    );
    const starts = [...(index === 0 ? [comment || '#'] : []), ...(options.escapesQuotes ? [] : [quote])];
    const needsQuotes = quotesAll
      ? TRUE
      : or(
          ...starts.map((start) => call('starts_with', value, text(start))),
          ...triggers.map((trigger) => call('contains', value, text(trigger))),
        );
    return when(isNull(value), text(quotesAll ? quote + nullValue + quote : nullValue))
      .when(sql`${value} = ''`, text(given.text('emptyValue') ?? quote + quote))
      .when(needsQuotes, sql`${text(quote)} || ${inside} || ${text(quote)}`)
      .otherwise(value);
  };
  const numbersAreBare = !quotesAll && !/[\w.+-]/.test(delimiter + quote + comment);
  const fields = values.map(({ type }, index) => {
    const value = write(values[index], type);
    if (numbersAreBare && isNumeric(type)) return call('coalesce', value, text(nullValue));
    return share([type.kind === 'string' || type.kind === 'binary' ? trimmed(value) : value], (shared) =>
      spell(shared, index),
    );
  });
  return fields.length === 0 ? text('') : call('concat_ws', text(delimiter), ...fields);
}
