// OpenCSVSerde. Every column is a STRING, and a record never spans lines.
import { SqlError } from '../../errors/sql-error';
import type { SourceOptions } from '../../records/options';
import { valueText } from '../../values/value-text';
import { UTC } from '../../values/zone';
import type { LineSerde } from './serde';

interface Dialect {
  readonly separator: string;
  readonly quote: string;
  readonly escape: string;
}

function dialectOf(options: SourceOptions): Dialect {
  const character = (name: string, fallback: string): string => {
    const given = options.text(name) ?? fallback;
    if (given === '') throw options.invalid(name, 'one character');
    return given[0];
  };
  const [separator, quote] = [character('separatorChar', ','), character('quoteChar', '"')];
  // The default is a double quote, which the reader takes to mean a backslash.
  const escape = character('escapeChar', '"').replace('"', '\\');
  if (new Set([separator, quote, escape]).size === 3) return { separator, quote, escape };
  throw new SqlError('INVALID_REQUEST', 'separatorChar, quoteChar and escapeChar must be three different characters.');
}

/** A value whose quote is never closed is left out, and so is an escape that has nothing to escape. */
function splitLine(line: string, { separator, quote, escape }: Dialect): string[] {
  const values: string[] = [];
  let value = '';
  let isQuoted = false;
  let hasBegun = false;
  for (let at = 0; at < line.length; at++) {
    const [character, next] = [line[at], line[at + 1]];
    const canEscape = isQuoted || hasBegun;
    if (character === escape) {
      if (canEscape && (next === quote || next === escape)) value += line[++at];
    } else if (character === quote) {
      hasBegun = !hasBegun;
      if (canEscape && next === quote) {
        value += line[++at];
        continue;
      }
      // A quote in the middle of a value is kept, unless only blanks come before it.
      const isInside = at > 2 && line[at - 1] !== separator && next !== undefined && next !== separator;
      if (isInside) value = /^\s+$/.test(value) ? '' : value + quote;
      isQuoted = !isQuoted;
    } else if (character === separator && !isQuoted) {
      values.push(value);
      [value, hasBegun] = ['', false];
    } else {
      value += character;
      hasBegun = true;
    }
  }
  return isQuoted || line === '' ? values : [...values, value];
}

export function csvSerde(options: SourceOptions): LineSerde {
  const dialect = dialectOf(options);
  const { separator, quote, escape } = dialect;
  const escapedQuote = (quote === '"' && (options.text('escapeChar') ?? '"') === '"' ? quote : escape) + quote;
  const quoted = (text: string): string =>
    quote + text.split(escape).join(escape.repeat(2)).split(quote).join(escapedQuote) + quote;
  return {
    reader: (_, needed) => (line) => {
      const values = splitLine(line, dialect);
      return needed.map((position) => values[position] ?? null);
    },
    writer: (schema) => (row) =>
      row
        .map((value, index) => (value === null ? '' : quoted(valueText(value, schema[index].type, UTC))))
        .join(separator),
  };
}
