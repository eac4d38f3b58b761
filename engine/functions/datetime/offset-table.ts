import { NULL, sql, text, when } from '../../sql/build';
import type { Sql } from '../../sql/tree';
import { daysFromCivil, MICROS_PER_SECOND, SECONDS_PER_DAY } from '../../values/calendar';
import type { Zone } from '../../values/zone';
import { offsetAtInstant } from '../../values/zone-offsets';

// ICU needs three calls to place a wall-clock time as Java does, which takes longer than Spark's whole parse.
// For recent years a table of the region's own changes of offset gives the same answer.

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

/** The table has an entry for each span of this length, in which few regions change twice. */
const SPAN_SECONDS = 90 * SECONDS_PER_DAY;

interface OffsetTable {
  readonly offsets: Sql;
  readonly changes: Sql;
}

const tablesByRegion = new Map<string, OffsetTable>();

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

/** For each span: the offset at its start, and when that changes. The time is NULL if it changes more than once. */
function tabulate(periods: readonly Period[]): OffsetTable {
  const count = Math.ceil((LAST_SECOND - FIRST_SECOND) / SPAN_SECONDS) + 1;
  const spans = Array.from({ length: count }, (_, index) => {
    const start = FIRST_SECOND + index * SPAN_SECONDS;
    const begun = periods.filter(({ from }) => from <= start);
    const changes = periods.filter(({ from }) => from > start && from <= start + SPAN_SECONDS);
    const changeAt = changes.length > 1 ? 'NULL' : micros(changes.at(0)?.from ?? start);
    return { offset: micros(begun[begun.length - 1].offset), changeAt };
  });
  const column = (name: 'offset' | 'changeAt'): Sql =>
    sql`CAST(${text(`[${spans.map((span) => span[name]).join(',')}]`)} AS BIGINT[])`;
  return { offsets: column('offset'), changes: column('changeAt') };
}

/** The microseconds east of UTC for a wall-clock time, or NULL where the table cannot tell. */
export function tabledOffset(localMicros: Sql, zone: Extract<Zone, { kind: 'region' }>): Sql {
  const table = tablesByRegion.get(zone.id) ?? tabulate(findPeriods(zone));
  tablesByRegion.set(zone.id, table);
  const [first, last] = [FIRST_SECOND + 2 * SECONDS_PER_DAY, LAST_SECOND - 2 * SECONDS_PER_DAY].map(micros);
  const span = sql`(${localMicros} - ${micros(FIRST_SECOND)}) // ${micros(SPAN_SECONDS)} + 1`;
  const isAfterChange = sql`CAST(${localMicros} >= ${table.changes}[${span}] AS BIGINT)`;
  const offset = sql`${table.offsets}[${span} + ${isAfterChange}]`;
  return when(sql`${localMicros} BETWEEN ${first} AND ${last}`, offset).otherwise(NULL);
}
