import { literalOf, type Expression } from '../../plan/expression';
import { isFoldable } from '../../plan/traverse';
import { call, text } from '../../sql/build';
import { literal } from '../../sql/literal';
import { INT, STRING } from '../../types/data-type';
import type { CallSite } from '../framework/definition';
import { scalar } from '../framework/scalar';

export const padChar = scalar({
  name: 'pad_char',
  internal: true,
  summary: 'Pads a string with spaces to the length of the CHAR value that it is compared with.',
  parameters: [STRING, INT],
  returns: STRING,
  display: ([value]) => value,
  lower([value, length]) {
    if (typeof value.constant !== 'string') return call('rpad', value, length, text(' '));
    return literal(value.constant + ' '.repeat(Number(length.constant) - [...value.constant].length), STRING);
  },
  examples: [],
});

function charLength(expression: Expression): number | undefined {
  const type = expression.kind === 'column' ? expression.declaredType : undefined;
  return type?.kind === 'string' && type.bound?.kind === 'char' ? type.bound.length : undefined;
}

/** Spark compares a CHAR column with constants, or with another CHAR column, after padding all to the longest. */
export function padChars(args: readonly Expression[], site: CallSite): readonly Expression[] {
  if (!args.some((arg) => charLength(arg) !== undefined)) return args;
  const isConstant = (arg: Expression): boolean => arg.type.kind === 'string' && isFoldable(arg);
  if (!args.every((arg) => charLength(arg) !== undefined || isConstant(arg))) return args;
  const lengths = args.map((arg) => {
    if (!isConstant(arg)) return charLength(arg);
    const value = arg.kind === 'literal' ? arg.value : site.evaluate(arg);
    return typeof value === 'string' ? [...value].length : undefined;
  });
  const longest = lengths.reduce<number>((most, length) => Math.max(most, length ?? 0), 0);
  return args.map((arg, index) =>
    (lengths[index] ?? longest) < longest ? site.invoke('pad_char', arg, literalOf(longest, INT)) : arg,
  );
}
