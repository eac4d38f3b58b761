import * as spark from '../../../types/data-type';
import { formatTimestamp } from '../../../values/datetime-format';
import type { Cell, RemoteType, TypeChoices } from '../dialect';
import { exact, remoteDecimal, UNBOUNDED_DECIMAL } from '../remote-types';

/** Java's driver stores a date as milliseconds from 1970. Other programs store text. */
function datetime(type: spark.DataType, { zone }: TypeChoices): RemoteType {
  return { type, normalize: (cell) => (typeof cell === 'bigint' ? formatTimestamp(cell * 1000n, zone) : cell) };
}

/** By SQLite's rules of affinity, and the common names that it has no rule for. Undefined if the name tells nothing. */
export function declaredType(declared: string, choices: TypeChoices): RemoteType | undefined {
  const name = declared.toUpperCase();
  if (/^BOOL|^BIT\b/.test(name)) return { type: spark.BOOLEAN };
  if (/BIG ?INT|INT8/.test(name)) return exact(spark.BIGINT);
  if (name.includes('INT')) return exact(spark.INT);
  // SQLite enforces no length, so none is declared.
  if (/CHAR|CLOB|TEXT/.test(name)) return { type: spark.STRING, agreement: 'equality' };
  if (/BLOB|BINARY/.test(name)) return { type: spark.BINARY };
  // Even a FLOAT holds eight bytes.
  if (/REAL|FLOA|DOUB/.test(name)) return exact(spark.DOUBLE);
  if (name === 'DATE') return datetime(spark.DATE, choices);
  if (/^DATETIME|^TIMESTAMP/.test(name)) return datetime(choices.localTimestamp, choices);
  const decimal = /^(?:DECIMAL|NUMERIC)\s*(?:\(\s*([1-9]\d*)\s*(?:,\s*(\d+)\s*)?\))?$/.exec(name);
  if (!decimal) return undefined;
  return decimal[1] ? { type: remoteDecimal(Number(decimal[1]), Number(decimal[2] ?? 0)).type } : UNBOUNDED_DECIMAL;
}

export function guessedType(sample: Cell | undefined): RemoteType {
  if (typeof sample === 'bigint') return { type: spark.BIGINT, isGuessed: true };
  if (typeof sample === 'number') return { type: spark.DOUBLE, isGuessed: true };
  return { type: sample instanceof Uint8Array ? spark.BINARY : spark.STRING, isGuessed: true };
}
