import { ANY } from '../../coercion/expected-type';
import { literalOf, type Expression } from '../../plan/expression';
import { call, when } from '../../sql/build';
import { host } from '../../sql/host';
import type { Operand } from '../../sql/tree';
import { BINARY, STRING } from '../../types/data-type';
import type { CallSite } from '../framework/definition';
import { folded, repeated } from '../framework/parameters';
import { scalar } from '../framework/scalar';
import { decodeBytes, encodeText } from './charsets';
import { isUtf8 } from './text-sql';

function namesUtf8({ constant }: Operand): boolean {
  return typeof constant === 'string' && constant.toLowerCase() === 'utf-8';
}

export const encode = scalar({
  name: 'encode',
  summary: 'Writes a string as bytes in US-ASCII, ISO-8859-1, UTF-8, UTF-16, UTF-16BE, UTF-16LE or UTF-32.',
  parameters: [STRING, folded(STRING)],
  returns: BINARY,
  nullable: true,
  javascript: 'sometimes',
  lower: (args, { settings }) =>
    namesUtf8(args[1])
      ? call('encode', args[0])
      : host(BINARY, args, (value: string, charset: string) => encodeText(value, charset, settings)),
  examples: [["hex(encode('é', 'UTF-16BE'))", '00E9']],
});

/** Without a default the ELSE is a NULL string, which takes part in choosing the result's type. */
function asCase([tested, ...rest]: readonly Expression[], { invoke }: CallSite): Expression {
  const branches = rest.map((arg, index) =>
    index % 2 === 0 && index + 1 < rest.length ? invoke('<=>', tested, arg) : arg,
  );
  return invoke('when', ...branches, ...(rest.length % 2 === 0 ? [literalOf(null, STRING)] : []));
}

export const decode = scalar({
  name: 'decode',
  summary:
    'Reads bytes as a string in a charset. With more arguments, gives the result that follows the first search value ' +
    'equal to the first argument, or else a last default.',
  overloads: [
    {
      parameters: [BINARY, folded(STRING)],
      returns: STRING,
      nullable: true,
      javascript: 'sometimes',
      lower(args, { settings }) {
        const hosted = host(STRING, args, (bytes: Uint8Array, name: string) => decodeBytes(bytes, name, settings));
        if (!namesUtf8(args[1]) || args[0].constant !== undefined) return hosted;
        return when(isUtf8(args[0]), call('decode', args[0])).otherwise(hosted);
      },
    },
    { parameters: [ANY, ANY, ANY, repeated(ANY)], rewrite: asCase },
  ],
  examples: [
    ["decode(X'E9', 'ISO-8859-1')", 'é'],
    ["decode(2, 1, 'flint', 2, 'steel', 'other')", 'steel'],
  ],
});
