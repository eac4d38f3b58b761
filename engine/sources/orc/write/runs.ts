import { bigintAt, BIT_WIDTHS, LONGEST_RUN, setBigint, setNumber, type Words } from '../integer-words';
import type { ByteSink } from './byte-sink';

export interface RunWriter<Item> {
  add(item: Item): void;
  /** Writes what is held back. */
  flush(): void;
}

const MOST_LITERAL_BYTES = 128;
const SHORTEST_BYTE_RUN = 3;
/** A shorter run saves less than it costs to interrupt packed values. */
const SHORTEST_INTEGER_RUN = 8;
/** Whole bytes compress better than the tightest width. */
const WRITTEN_WIDTHS = [1, 2, 4, 8, 16, 24, 32, 40, 48, 56, 64];

export function zigzag(value: bigint): bigint {
  return value < 0n ? ~(value << 1n) : value << 1n;
}

/** Cuts `count` items into runs of at least `shortest`, and the literals between them. */
function splitRuns(
  count: number,
  shortest: number,
  continues: (start: number, index: number) => boolean,
  write: (start: number, end: number, isRun: boolean) => void,
): void {
  let literalStart = 0;
  for (let start = 0; start < count;) {
    let end = start + 1;
    while (end < count && continues(start, end)) end++;
    if (end - start < shortest) {
      start = Math.max(start + 1, end - 1);
      continue;
    }
    if (literalStart < start) write(literalStart, start, false);
    write(start, end, true);
    literalStart = start = end;
  }
  if (literalStart < count) write(literalStart, count, false);
}

export function byteRunWriter(sink: ByteSink): RunWriter<number> {
  const held = new Uint8Array(MOST_LITERAL_BYTES);
  let count = 0;
  const write = (start: number, end: number, isRun: boolean): void => {
    sink.byte(isRun ? end - start - SHORTEST_BYTE_RUN : start - end);
    sink.bytes(held.subarray(start, isRun ? start + 1 : end));
  };
  const flush = (): void => {
    splitRuns(count, SHORTEST_BYTE_RUN, (start, index) => held[index] === held[start], write);
    count = 0;
  };
  return {
    flush,
    add(byte) {
      held[count++] = byte;
      if (count === held.length) flush();
    },
  };
}

export function bitRunWriter(sink: ByteSink): RunWriter<boolean> {
  const bytes = byteRunWriter(sink);
  let byte = 0;
  let bits = 0;
  return {
    add(bit) {
      if (bit) byte |= 128 >> bits;
      if (++bits < 8) return;
      bytes.add(byte);
      byte = bits = 0;
    },
    flush() {
      if (bits > 0) bytes.add(byte);
      bytes.flush();
    },
  };
}

function writeHeader(sink: ByteSink, form: number, widthCode: number, count: number): void {
  sink.byte((form << 6) | (widthCode << 1) | ((count - 1) >> 8));
  sink.byte(count - 1);
}

/** Spoils `words`. */
function writeDirect(sink: ByteSink, words: Words, isSigned: boolean): void {
  let [lowBits, highBits] = [0, 0];
  for (let at = 0; at < words.length; at += 2) {
    if (isSigned) {
      const sign = words[at + 1] >> 31;
      words[at + 1] = ((words[at + 1] << 1) | (words[at] >>> 31)) ^ sign;
      words[at] = (words[at] << 1) ^ sign;
    }
    lowBits |= words[at];
    highBits |= words[at + 1];
  }
  const needed = highBits === 0 ? 32 - Math.clz32(lowBits) : 64 - Math.clz32(highBits);
  const width = WRITTEN_WIDTHS.find((candidate) => candidate >= needed) ?? 64;
  writeHeader(sink, 1, BIT_WIDTHS.indexOf(width), words.length / 2);
  for (let at = 0; at < words.length;) {
    if (width >= 8) {
      for (let shift = width - 8; shift >= 0; shift -= 8) sink.byte(words[at + (shift >> 5)] >> (shift & 31));
      at += 2;
    } else {
      let byte = 0;
      for (let shift = 8 - width; shift >= 0 && at < words.length; shift -= width, at += 2) byte |= words[at] << shift;
      sink.byte(byte);
    }
  }
}

/** The second run-length encoding, with two of its forms: runs of one step, and packed values. */
export function integerRunWriter(sink: ByteSink, isSigned: boolean): RunWriter<number | bigint> {
  const held: Words = new Int32Array(2 * LONGEST_RUN);
  let count = 0;
  /** NaN, which equals nothing, for a step too large to be exact. */
  const stepTo = (index: number): number => {
    const high = held[2 * index + 1] - held[2 * index - 1];
    return Math.abs(high) < 2 ** 20 ? high * 2 ** 32 + ((held[2 * index] >>> 0) - (held[2 * index - 2] >>> 0)) : NaN;
  };
  const write = (start: number, end: number, isRun: boolean): void => {
    if (!isRun) return writeDirect(sink, held.subarray(2 * start, 2 * end), isSigned);
    const first = bigintAt(held, start);
    writeHeader(sink, 3, 0, end - start);
    sink.varint(isSigned ? zigzag(first) : BigInt.asUintN(64, first));
    sink.varint(zigzag(BigInt(stepTo(start + 1))));
  };
  const flush = (): void => {
    splitRuns(count, SHORTEST_INTEGER_RUN, (start, index) => stepTo(index) === stepTo(start + 1), write);
    count = 0;
  };
  return {
    flush,
    add(value) {
      const number = Number(value);
      if (Number.isSafeInteger(number)) setNumber(held, count++, number);
      else setBigint(held, count++, BigInt(value));
      if (count === LONGEST_RUN) flush();
    },
  };
}
