import type { WireColumn } from './wire-column';

/** DuckDB's numbers are little-endian and Thrift's big-endian, so one copy and one swap encode them all. */
export function encodeNumbers(data: Uint8Array, width: number, nulls: Uint8Array | undefined): WireColumn {
  const values = Buffer.allocUnsafe(data.length);
  values.set(data);
  if (width === 2) values.swap16();
  else if (width === 4) values.swap32();
  else if (width === 8) values.swap64();
  // The slot of a NULL holds whatever was in that memory before.
  for (let row = 0; nulls && row < nulls.length; row++) {
    if (nulls[row]) for (let byte = row * width; byte < (row + 1) * width; byte++) values[byte] = 0;
  }
  return { values, nulls };
}
