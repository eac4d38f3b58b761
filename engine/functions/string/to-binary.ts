import { ANY } from '../../coercion/expected-type';
import { display } from '../../plan/display';
import { literalOf, type Expression } from '../../plan/expression';
import { call, NULL, sql, text, when } from '../../sql/build';
import { nullOf } from '../../sql/physical-types';
import { raise } from '../../sql/raise';
import type { Operand, Sql } from '../../sql/tree';
import { BINARY, STRING } from '../../types/data-type';
import type { CallSite } from '../framework/definition';
import { mismatch } from '../framework/errors';
import type { LoweringCall } from '../framework/lowering-call';
import { constant, optional } from '../framework/parameters';
import { scalar, type ScalarForm } from '../framework/scalar';

const FORMATS = ['hex', 'base64', 'utf-8', 'utf8'];
const WHITESPACE =
  '[\\t-\\r\\x1c- \\x{1680}\\x{2000}-\\x{2006}\\x{2008}-\\x{200a}\\x{2028}\\x{2029}\\x{205f}\\x{3000}]';
const DIGIT = `(?:[A-Za-z0-9+/]${WHITESPACE}*)`;
/** Stricter than `unbase64`: only white space is skipped, and only before the padding. */
const BASE64 = `${WHITESPACE}*(?:${DIGIT}{4})*(?:${DIGIT}{2}(?:==)?|${DIGIT}{3}=?)?`;

function checkFormat({ name, args }: CallSite): readonly Expression[] {
  const format = args.at(1);
  if (format?.kind !== 'literal' || (format.value === null && ['void', 'string'].includes(format.type.kind)))
    return args;
  if (typeof format.value === 'string' && FORMATS.includes(format.value.toLowerCase())) return args;
  if (name === 'try_to_binary') return [args[0], { ...literalOf(null, STRING), foldedFrom: format }];
  throw mismatch(name, 'INVALID_ARG_VALUE', `the format must be one of ${FORMATS.join(', ')}, not ${display(format)}.`);
}

function convert(value: Operand, format: string, malformed: Sql, { invoke }: LoweringCall): Sql {
  if (format.startsWith('utf')) return call('encode', value);
  const isValid = call('regexp_full_match', value, text(format === 'hex' ? '[0-9a-fA-F]*' : BASE64));
  return when(sql`NOT ${isValid}`, malformed).otherwise(invoke(format === 'hex' ? 'unhex' : 'unbase64', value));
}

function conversionForm(isTry: boolean): ScalarForm {
  return {
    parameters: [STRING, optional(constant(ANY))],
    coerce: checkFormat,
    returns: BINARY,
    nullable: true,
    javascript: 'sometimes',
    lower(args, lowering) {
      const written = args.length === 1 ? 'hex' : args[1].constant;
      if (typeof written !== 'string') return nullOf(BINARY);
      const format = written.toLowerCase();
      const failure = raise(BINARY, 'CONVERSION_INVALID_INPUT', "'", args[0], `' is not valid ${format}.`);
      return convert(args[0], format, isTry ? NULL : failure, lowering);
    },
  };
}

export const toBinary = scalar({
  name: 'to_binary',
  summary: 'Reads a string as bytes, in the format `hex` (the default), `base64` or `utf-8`.',
  ...conversionForm(false),
  examples: [["string(to_binary('74696e'))", 'tin']],
});

export const tryToBinary = scalar({
  name: 'try_to_binary',
  summary: 'Reads a string as `to_binary` does, but gives NULL if it is malformed.',
  ...conversionForm(true),
  examples: [["try_to_binary('tin')", 'NULL']],
});
