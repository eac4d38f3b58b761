import { daysFromCivil, daysFromMicros } from '../calendar';
import type { Zone } from '../zone';
import { localToInstant } from '../zone-offsets';
import { currentReaders } from './current-readers';
import { legacyReaders } from './legacy-readers';
import { FAILED, inSequence, resolveFields, type ParsedDatetime, type ParsedFields } from './parsed-fields';
import type { Pattern } from './pattern';
import { checkedMicros } from './timestamp-range';

/** Gives undefined for text that does not match, or that names no real date and time. */
export type DatetimeParser = (text: string) => ParsedDatetime | undefined;

/** SimpleDateFormat's calendar goes from 4 to 15 October 1582. */
function isInCalendarGap({ local }: ParsedDatetime): boolean {
  const day = daysFromMicros(local) - daysFromCivil({ year: 1582, month: 10, day: 1 }) + 1;
  return day > 4 && day < 15;
}

export function datetimeParser(pattern: Pattern): DatetimeParser {
  const isLegacy = pattern.dialect === 'legacy';
  const read = inSequence((isLegacy ? legacyReaders : currentReaders)(pattern.tokens));
  return (text) => {
    const fields: ParsedFields = { numbers: {} };
    const end = read(text, 0, fields);
    if (!isLegacy) return end === text.length ? resolveFields(fields, pattern) : undefined;
    // The legacy dialect ignores whatever follows the match.
    const parsed = end === FAILED || end === 0 ? undefined : resolveFields(fields, pattern);
    return parsed && isInCalendarGap(parsed) ? undefined : parsed;
  };
}

/** `zone` serves if the text named none. */
export function instantOf(parsed: ParsedDatetime, zone: Zone): bigint {
  return checkedMicros(localToInstant(parsed.local, parsed.zone ?? zone));
}
