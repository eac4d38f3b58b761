import { sql, when } from '../../sql/build';
import type { Sql } from '../../sql/tree';
import { daysFromCivil, MICROS_PER_SECOND, SECONDS_PER_DAY } from '../../values/calendar';
import type { Zone } from '../../values/zone';
import { offsetAtInstant } from '../../values/zone-offsets';

// ICU needs three calls to place a wall-clock time as Java does, which takes longer than Spark's whole parse.
// For recent years a search among the region's own changes of offset gives the same answer.

const [FIRST_SECOND, LAST_SECOND] = [2000, 2036].map(
  (year) => daysFromCivil({ year, month: 1, day: 1 }) * SECONDS_PER_DAY,
);

/** In those years no region keeps an offset for less time than this. */
const SHORTEST_PERIOD_SECONDS = 6 * SECONDS_PER_DAY;

/** An offset, and the wall-clock time from which Java applies it. Both are in seconds. */
interface Period {
  readonly from: number;
  readonly offset: number;
}

const periodsByRegion = new Map<string, readonly Period[]>();

const micros = (seconds: number): bigint => BigInt(seconds) * MICROS_PER_SECOND;

function findPeriods(zone: Zone): Period[] {
  const offsetAt = (second: number): number => offsetAtInstant(micros(second), zone);
  const periods: Period[] = [{ from: FIRST_SECOND, offset: offsetAt(FIRST_SECOND) }];
  const search = (start: number, end: number): void => {
    const [before, after] = [offsetAt(start), offsetAt(end)];
    if (before === after) return;
    // Throughout a gap or an overlap, Java keeps the offset from before it.
    if (end - start === 1) periods.push({ from: end + Math.max(before, after), offset: after });
    else {
      const middle = Math.floor((start + end) / 2);
      search(start, middle);
      search(middle, end);
    }
  };
  for (let start = FIRST_SECOND; start < LAST_SECOND; start += SHORTEST_PERIOD_SECONDS) {
    search(start, start + SHORTEST_PERIOD_SECONDS);
  }
  return periods;
}

function offsetAmong(periods: readonly Period[], localMicros: Sql): Sql {
  if (periods.length === 1) return sql`${micros(periods[0].offset)}::BIGINT`;
  const middle = periods.length >> 1;
  const [earlier, later] = [periods.slice(0, middle), periods.slice(middle)];
  return when(sql`${localMicros} < ${micros(later[0].from)}`, offsetAmong(earlier, localMicros)).otherwise(
    offsetAmong(later, localMicros),
  );
}

export function isInOffsetTable(localMicros: Sql): Sql {
  return sql`${localMicros} BETWEEN ${micros(FIRST_SECOND + 2 * SECONDS_PER_DAY)} AND ${micros(LAST_SECOND - 2 * SECONDS_PER_DAY)}`;
}

/** The microseconds east of UTC, for a wall-clock time that is in the table. */
export function tabledOffset(localMicros: Sql, zone: Extract<Zone, { kind: 'region' }>): Sql {
  const periods = periodsByRegion.get(zone.id) ?? findPeriods(zone);
  periodsByRegion.set(zone.id, periods);
  return offsetAmong(periods, localMicros);
}
