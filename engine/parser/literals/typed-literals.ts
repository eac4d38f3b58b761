import { atPosition, SqlError, type Position } from '../../errors/sql-error';
import type { Settings } from '../../settings/settings';
import { BINARY, DATE, TIME, TIMESTAMP, TIMESTAMP_NTZ, type DataType } from '../../types/data-type';
import {
  hasZoneSuffix,
  parseDate,
  parseTimestamp,
  parseTimestampNtz,
  specialDate,
  specialTimestamp,
  specialTimestampNtz,
} from '../../values/datetime-parse';
import { parseCalendarInterval } from '../../values/interval-parse';
import { parseTime } from '../../values/time-of-day';
import type { CalendarInterval, Value } from '../../values/value';
import type { Literal } from '../syntax/expression';
import { multiUnitLiteral } from './intervals';

/** Gives undefined for text that is no value of the type. */
type Reader = (text: string, settings: Settings) => Literal | undefined;

function literal(value: Value | undefined, type: DataType): Literal | undefined {
  return value === undefined ? undefined : { kind: 'literal', value, type };
}

const readDate: Reader = (text, { zone }) => literal(specialDate(text, zone) ?? parseDate(text), DATE);

const readTime: Reader = (text) => literal(parseTime(text), TIME);

const readInstant: Reader = (text, { zone }) =>
  literal(specialTimestamp(text, zone) ?? parseTimestamp(text, zone), TIMESTAMP);

const readLocalTimestamp: Reader = (text, { zone }) =>
  literal(specialTimestampNtz(text, zone) ?? parseTimestampNtz(text), TIMESTAMP_NTZ);

/** Text with a zone is an instant, whatever the word TIMESTAMP means in the session. */
const readTimestamp: Reader = (text, settings) =>
  settings.timestampType.kind === 'timestamp' || hasZoneSuffix(text)
    ? readInstant(text, settings)
    : readLocalTimestamp(text, settings);

const readInterval: Reader = (text, settings) => {
  let value: CalendarInterval;
  try {
    value = parseCalendarInterval(text);
  } catch (error) {
    if (error instanceof SqlError) return undefined;
    throw error;
  }
  return multiUnitLiteral(text, value, settings);
};

const readHex: Reader = (text) => {
  if (/[^\da-f]/i.test(text)) return undefined;
  return literal(new Uint8Array(Buffer.from(text.length % 2 === 0 ? text : `0${text}`, 'hex')), BINARY);
};

const READERS: ReadonlyMap<string, Reader> = new Map([
  ['DATE', readDate],
  ['TIME', readTime],
  ['TIMESTAMP', readTimestamp],
  ['TIMESTAMP_LTZ', readInstant],
  ['TIMESTAMP_NTZ', readLocalTimestamp],
  ['INTERVAL', readInterval],
  ['X', readHex],
]);

/** `DATE '2020-01-01'` and the other literals that are a word and a string. `word` is in upper case. */
export function typedLiteral(word: string, text: string, settings: Settings, position: Position): Literal {
  const read = READERS.get(word);
  if (!read) {
    const detail = `A string can follow ${[...READERS.keys()].join(', ')}, but not ${word}.`;
    throw new SqlError('UNSUPPORTED_TYPED_LITERAL', detail, position);
  }
  const result = atPosition(position, () => read(text, settings));
  if (!result) throw new SqlError('INVALID_TYPED_LITERAL', `'${text}' is not a valid ${word} literal.`, position);
  return { ...result, position };
}
