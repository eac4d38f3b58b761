/** Whether a signed integer of that many bits holds the value. */
export function fitsInBits(value: bigint, bits: number): boolean {
  return BigInt.asIntN(bits, value) === value;
}

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function zeroPadded(value: number | bigint, width: number): string {
  return String(value).padStart(width, '0');
}
