import { notImplemented } from '../../errors/sql-error';
import { findZone, type Zone } from '../zone';
import { offsetOf, offsetShape, offsetStyle, ZONE_ID_OFFSET } from './offsets';
import { FAILED, type Reader } from './parsed-fields';
import type { Dialect, PatternField } from './pattern';
import { findZoneName } from './zone-names';

const LONGEST_ZONE_NAME = 64;
const REGION = /^[A-Za-z_]+(?:\/[\w+-]+)+|^(?:CET|EET|MET|WET)/i;

let regionsInLowerCase: ReadonlyMap<string, string> | undefined;

function findRegion(id: string): Zone | undefined {
  regionsInLowerCase ??= new Map(Intl.supportedValuesOf('timeZone').map((known) => [known.toLowerCase(), known]));
  return findZone(regionsInLowerCase.get(id.toLowerCase()) ?? id);
}

function offsetReader(shape: string): Reader {
  const regex = new RegExp(shape, 'iy');
  return (text, at, fields) => {
    regex.lastIndex = at;
    const found = regex.exec(text);
    if (!found || (fields.offsetSeconds ?? offsetOf(found)) !== offsetOf(found)) return FAILED;
    fields.offsetSeconds = offsetOf(found);
    return regex.lastIndex;
  };
}

const readRegion: Reader = (text, at, fields) => {
  const id = REGION.exec(text.slice(at, at + LONGEST_ZONE_NAME))?.[0];
  const zone = id === undefined ? undefined : findRegion(id);
  if (id === undefined || !zone) return FAILED;
  fields.zone = zone;
  return at + id.length;
};

/** To the current dialect PST and PDT both mean the region; to the legacy one each means its own offset. */
function nameReader(isLong: boolean, dialect: Dialect): Reader {
  return (text, at, fields) => {
    const name = findZoneName(text.slice(at, at + LONGEST_ZONE_NAME), isLong);
    if (!name) return FAILED;
    if (dialect === 'legacy') fields.offsetSeconds = name.offsetSeconds;
    else fields.zone = name.zone;
    return at + (isLong ? name.long : name.short).length;
  };
}

function firstOf(...readers: Reader[]): Reader {
  return (text, at, fields) => {
    for (const read of readers) {
      const end = read(text, at, fields);
      if (end !== FAILED) return end;
    }
    return FAILED;
  };
}

export function zoneReader(field: PatternField, dialect: Dialect): Reader {
  const { letter, count } = field;
  if (letter === 'v') throw notImplemented('the pattern letter v');
  if (dialect === 'legacy' && letter !== 'X') {
    const offsets = ['([+-])(\\d\\d)([0-5]\\d)', 'GMT([+-])(\\d\\d?):([0-5]\\d)', 'GMT|UTC'].map(offsetReader);
    return firstOf(...offsets, nameReader(true, dialect), nameReader(false, dialect));
  }
  if (letter !== 'V' && letter !== 'z') return offsetReader(offsetShape(offsetStyle(field, dialect)));
  const digits = offsetShape({ ...ZONE_ID_OFFSET, zero: undefined });
  const ids = [readRegion, offsetReader(`(?:UTC?|GMT)?${digits}|UTC?|GMT0?|Z`)];
  return letter === 'V' ? firstOf(...ids) : firstOf(...ids, nameReader(count === 4, dialect));
}
