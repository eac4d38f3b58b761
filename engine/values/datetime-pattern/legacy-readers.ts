import { notImplemented } from '../../errors/sql-error';
import { wordsOf } from './names';
import { countDigits, FAILED, setField, wordReader, type Reader } from './parsed-fields';
import { isZoneField, type PatternField, type PatternToken } from './pattern';
import { zoneReader } from './zone-readers';

/** A year of two digits is one of the hundred that start this long before now. */
const YEARS_BACK = 80;

function valueOf({ letter, count }: PatternField, digits: string): number {
  const value = Number(digits);
  if (letter === 'S') return value * 1000;
  if (letter !== 'y' || count > 2 || digits.length !== 2) return value;
  const earliest = new Date().getUTCFullYear() - YEARS_BACK;
  return earliest + ((value - (earliest % 100) + 100) % 100);
}

/** The count of letters matters only if another field follows at once. */
function numberReader(field: PatternField, isAbutted: boolean): Reader {
  return (text, at, fields) => {
    const length = countDigits(text, at, isAbutted ? field.count : Infinity);
    if (length === 0) return FAILED;
    return setField(fields, field.letter, valueOf(field, text.slice(at, at + length)), at + length);
  };
}

function fieldReader(field: PatternField, isAbutted: boolean): Reader {
  const { letter, count } = field;
  if ('YwWuF'.includes(letter)) throw notImplemented(`parsing with the week-based pattern letter ${letter}`);
  if (isZoneField(field)) return zoneReader(field, 'legacy');
  if (!wordsOf(letter, count)) return numberReader(field, isAbutted);
  return wordReader(letter, wordsOf(letter, 4) ?? [], wordsOf(letter, 3) ?? []);
}

/** Java's SimpleDateFormat, not lenient. It skips blanks before a field, and takes names both short and in full. */
export function legacyReaders(tokens: readonly PatternToken[]): Reader[] {
  return tokens.map((token, index): Reader => {
    if (token.kind === 'optional') throw new Error('The legacy dialect has no optional sections.');
    if (token.kind === 'literal')
      return (text, at) => (text.startsWith(token.text, at) ? at + token.text.length : FAILED);
    const read = fieldReader(token, tokens.at(index + 1)?.kind === 'field');
    return (text, at, fields) => {
      let start = at;
      while (text[start] === ' ' || text[start] === '\t') start++;
      return read(text, start, fields);
    };
  });
}
