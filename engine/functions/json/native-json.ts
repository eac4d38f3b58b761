import { and, call, sql, text } from '../../sql/build';
import type { Sql } from '../../sql/tree';
import { once } from '../datetime/wall-clock';
import { EVERY, type Step } from './path';

// Tests for the rows on which DuckDB's JSON functions agree with Spark. A doubtful row goes to JavaScript.

/** DuckDB takes a trailing comma, and NaN and infinity in any case. Text within a string can match too. */
export const LENIENCIES = String.raw`,\s*[\]}]|(?:^|[:,\[])\s*-?(?i:nan|inf|infinity)\s*(?:[,\]}]|$)`;

/** Java gives an exponent to a double outside 0.001 to 10^7, and escapes an emoji within an array or an object. */
const PRINTED_OTHERWISE = String.raw`(?s)(?:^|[\[:,])-?(?:\d{8,}\.\d+|0\.000\d+|[\d.]+[eE][+-]?\d+)(?:$|[,\]}])|^[\[{].*[\x{10000}-\x{10FFFF}]`;

const LARGEST_POSITION = 2 ** 31;

export function matches(value: Sql, pattern: string): Sql {
  return call('regexp_matches', value, text(pattern));
}

export function isStandard(json: Sql): Sql {
  return and(call('json_valid', json), sql`NOT ${matches(json, LENIENCIES)}`);
}

/** Whether Spark may spell an extracted value differently. */
export function isPrintedOtherwise(extracted: Sql): Sql {
  return matches(extracted, PRINTED_OTHERWISE);
}

export function areDistinct(keys: Sql): Sql {
  return sql`len(${keys}) = list_unique(${keys})`;
}

export function hasDistinctKeys(json: Sql): Sql {
  return once(call('json_keys', json), areDistinct);
}

/** A key that needs no escape, in JSON or in one of DuckDB's paths. */
export function isPlainKey(key: string): boolean {
  return /^[^"\\*\p{Cc}]+$/u.test(key);
}

/** As a regular expression that matches just this text. */
export function verbatim(key: string): string {
  return key.replace(/[^\w\u0080-\uffff]/g, '\\$&');
}

/** DuckDB's spelling of a path, if it has one with the same meaning. */
export function nativePath(steps: readonly Step[]): Sql | undefined {
  const parts = steps.map((step) => {
    if (typeof step === 'string') return isPlainKey(step) ? `."${step}"` : undefined;
    return step !== EVERY && step < LARGEST_POSITION ? `[${step}]` : undefined;
  });
  return parts.includes(undefined) ? undefined : text(`$${parts.join('')}`);
}

/** Whether one of the keys comes twice anywhere in a document, or might come in an escaped spelling. */
export function mayRepeat(json: Sql, keys: readonly string[]): Sql {
  const twice = keys.map(verbatim).map((key) => String.raw`"${key}"\s*:.*"${key}"\s*:`);
  const escapes = keys.every((key) => /^[\w -]+$/.test(key)) ? String.raw`\\u00[2-7]` : String.raw`\\[u/]`;
  return matches(json, `(?s)${[...twice, escapes].join('|')}`);
}
