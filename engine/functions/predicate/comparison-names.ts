import { floorDiv } from '../../values/calendar';
import { isIntegral } from '../../types/predicates';
import { powerOfTen } from '../../values/decimal';
import { fitsInBits } from '../../values/integers';
import type { CallSite } from '../framework/definition';
import { infix } from '../framework/form';
import { isBooleanWithNumber } from './comparands';

export type Ordering = '<' | '<=' | '>' | '>=';

/** Spark turns `flag = 1` into `flag` and `flag = 0` into `NOT flag`, and names the column so. */
export function displayEquality(symbol: '=' | '<=>', args: readonly string[], site: CallSite): string {
  const flagIndex = site.types[0].kind === 'boolean' ? 0 : 1;
  const number = site.args[1 - flagIndex];
  if (!isBooleanWithNumber(site.types) || number.kind !== 'literal' || number.value === null)
    return infix(symbol)(args);
  const value = Number(number.value) / (number.type.kind === 'decimal' ? 10 ** number.type.scale : 1);
  if (value !== 0 && value !== 1) return infix(symbol)(args);
  const test = value === 1 ? args[flagIndex] : `(NOT ${args[flagIndex]})`;
  return symbol === '=' ? test : `((${args[flagIndex]} IS NOT NULL) AND ${test})`;
}

/** Beside an integer, Spark rounds a decimal literal to the integer that gives the same answer: `n > 1.5` is `n > 1`. */
export function displayOrdering(symbol: Ordering, args: readonly string[], site: CallSite): string {
  const boundIndex = isIntegral(site.types[0]) ? 1 : 0;
  const bound = site.args[boundIndex];
  const isDecimalLiteral = bound.kind === 'literal' && bound.type.kind === 'decimal' && bound.value !== null;
  if (!isDecimalLiteral || !isIntegral(site.types[1 - boundIndex])) return infix(symbol)(args);
  const [value, unit] = [bound.value as bigint, powerOfTen(bound.type.scale)];
  const [floor, ceiling] = [floorDiv(value, unit), -floorDiv(-value, unit)];
  const isLowerBound = symbol.startsWith('>') === (boundIndex === 1);
  if (!fitsInBits(floor, 64) || !fitsInBits(ceiling, 64)) return String(isLowerBound === value < 0n);
  const rounded = isLowerBound === symbol.endsWith('=') ? ceiling : floor;
  return infix(symbol)(args.map((arg, index) => (index === boundIndex ? String(rounded) : arg)));
}
