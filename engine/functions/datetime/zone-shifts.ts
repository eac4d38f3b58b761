import { host } from '../../sql/host';
import { literal } from '../../sql/literal';
import type { Operand, Sql } from '../../sql/tree';
import { toInstant, toLocal } from '../../sql/zones';
import { STRING, TIMESTAMP, TIMESTAMP_NTZ, type DataType } from '../../types/data-type';
import { checkedMicros } from '../../values/datetime-pattern/timestamp-range';
import { findZone, zoneNamed, type Zone } from '../../values/zone';
import { instantToLocal, localToInstant } from '../../values/zone-offsets';
import { folded } from '../framework/parameters';
import { scalar } from '../framework/scalar';
import { instantAt, localAt, microsOf } from './wall-clock';

/** The zone that a constant names. An invalid name is left to JavaScript, which reports it if a row reaches it. */
function constantZone({ constant }: Operand): Zone | undefined {
  return typeof constant === 'string' ? findZone(constant) : undefined;
}

/** Reads a timestamp's count of microseconds as a wall-clock time in one zone, and gives that in another. */
function shiftZone(time: Operand, from: Operand, to: Operand, type: DataType): Sql {
  const [source, target] = [from, to].map(constantZone);
  if (!source || !target || time.constant !== undefined) {
    return host(type, [time, from, to], (local: bigint, sourceName: string, targetName: string) =>
      checkedMicros(instantToLocal(localToInstant(local, zoneNamed(sourceName)), zoneNamed(targetName))),
    );
  }
  const shifted = toLocal(toInstant(localAt(microsOf(time)), source), target);
  return type.kind === 'timestamp' ? instantAt(microsOf(shifted)) : shifted;
}

const UTC_NAME: Operand = literal('UTC', STRING);

export const fromUtcTimestamp = scalar({
  name: 'from_utc_timestamp',
  summary: "Moves a timestamp forward by a zone's offset from UTC.",
  parameters: [TIMESTAMP, folded(STRING)],
  returns: TIMESTAMP,
  javascript: 'sometimes',
  lower: ([time, zone]) => shiftZone(time, UTC_NAME, zone, TIMESTAMP),
  examples: [["from_utc_timestamp('2000-01-01 00:00:00', 'Asia/Kolkata')", '2000-01-01 05:30:00']],
});

export const toUtcTimestamp = scalar({
  name: 'to_utc_timestamp',
  summary: "Moves a timestamp back by a zone's offset from UTC.",
  parameters: [TIMESTAMP, folded(STRING)],
  returns: TIMESTAMP,
  javascript: 'sometimes',
  lower: ([time, zone]) => shiftZone(time, zone, UTC_NAME, TIMESTAMP),
  examples: [["to_utc_timestamp('2000-01-01 05:30:00', 'Asia/Kolkata')", '2000-01-01 00:00:00']],
});

export const convertTimezone = scalar({
  name: 'convert_timezone',
  summary: "Converts a wall-clock time from one zone, by default the session's, to another.",
  overloads: [
    {
      parameters: [folded(STRING), folded(STRING), TIMESTAMP_NTZ],
      returns: TIMESTAMP_NTZ,
      javascript: 'sometimes',
      lower: ([from, to, time]) => shiftZone(time, from, to, TIMESTAMP_NTZ),
    },
    {
      parameters: [STRING, TIMESTAMP_NTZ],
      replace: (args, { invoke }) => invoke('convert_timezone', invoke('current_timezone'), ...args),
    },
  ],
  examples: [["convert_timezone('Asia/Tokyo', 'Europe/London', '2000-07-01 12:00:00')", '2000-07-01 04:00:00']],
});
