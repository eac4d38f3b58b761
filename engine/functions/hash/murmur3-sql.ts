// Murmur3 in DuckDB's arithmetic, which never wraps: a 32-bit word is held in a UBIGINT, where any product of two fits.
import { call, clause, lambda, sql, type Part } from '../../sql/build';
import type { Sql } from '../../sql/tree';
import { MURMUR3 } from './murmur3';

const WORD_MASK = 0xffffffff;
const SIGN_BIT = 0x80000000;

function truncated(value: Sql): Sql {
  return sql`${value} & ${WORD_MASK}`;
}

function times(word: Sql, factor: number): Sql {
  return truncated(sql`${word} * ${factor}`);
}

/** Puts two copies of the word side by side, so that it is named only once. The result is not truncated. */
function rotated(word: Sql, bits: number): Sql {
  return sql`(${word} * ${2 ** 32 + 1}) >> ${32 - bits}`;
}

function scramble(word: Sql): Sql {
  return times(truncated(rotated(times(word, MURMUR3.scramble[0]), 15)), MURMUR3.scramble[1]);
}

function absorb(hash: Sql, scrambled: Sql): Sql {
  return truncated(sql`${rotated(call('xor', hash, scrambled), 13)} * 5 + ${MURMUR3.addend}`);
}

function foldHighBits(word: Sql, shift: number): Sql {
  return call('xor', word, sql`${word} >> ${shift}`);
}

/** Each step names its input twice. Carrying it in a list of one is cheaper than repeating the multiplications. */
function finish(hash: Sql, byteCount: Part): Sql {
  const steps = [
    lambda((word) => times(foldHighBits(word, 16), MURMUR3.finish[0])),
    lambda((word) => times(foldHighBits(word, 13), MURMUR3.finish[1])),
    lambda((word) => foldHighBits(word, 16)),
  ];
  const start = clause`[${call('xor', hash, byteCount)}]`;
  return clause`${steps.reduce((carried, step) => call('list_transform', carried, step), start)}[1]`;
}

/** The low 32 bits of a signed integer. */
export function toWord(integer: Part): Sql {
  return clause`CAST(${truncated(clause`CAST(${integer} AS BIGINT)`)} AS UBIGINT)`;
}

export function toInt(word: Sql): Sql {
  return clause`CAST(CAST(xor(${word}, ${SIGN_BIT}) AS BIGINT) - ${SIGN_BIT} AS INTEGER)`;
}

export function hashInt(value: Sql, seed: Sql): Sql {
  return finish(absorb(seed, scramble(toWord(value))), 4);
}

export function hashLong(value: Sql, seed: Sql): Sql {
  const [low, high] = [value, sql`${value} >> 32`].map((half) => scramble(toWord(half)));
  return finish(absorb(absorb(seed, low), high), 8);
}

function byteSwapped(word: Sql): Sql {
  return truncated(sql`${rotated(sql`${word} & ${0xff00ff00}`, 8)} | ${rotated(sql`${word} & ${0x00ff00ff}`, 24)}`);
}

/** A cast through BIT reads bytes as a big-endian number. */
export function hashBlob(blob: Sql, seed: Sql): Sql {
  const length = call('octet_length', blob);
  const tailStart = sql`(${length} & -4) + 1`;
  const bigEndianWords = call(
    'list_transform',
    call('range', 1, tailStart, 4),
    lambda((at) => sql`${blob}[${at}:${at} + 3]::BIT::UBIGINT`),
  );
  const words = call(
    'list_transform',
    bigEndianWords,
    lambda((word) => scramble(byteSwapped(word))),
  );
  const tail = call(
    'list_transform',
    call('generate_series', tailStart, length),
    lambda((at) => scramble(toWord(sql`${blob}[${at}:${at}]::BIT::TINYINT`))),
  );
  // A NULL blob gives no rounds, and then its length makes the result NULL.
  const hash = call('list_reduce', call('list_concat', words, tail), lambda(absorb), seed);
  return finish(hash, clause`CAST(${length} AS UBIGINT)`);
}
