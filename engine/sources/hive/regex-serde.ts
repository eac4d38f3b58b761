// RegexSerDe: each group of `input.regex` is a column, and a line that does not match whole is a row of NULLs.
import { notImplemented, SqlError } from '../../errors/sql-error';
import { Matcher } from '../../functions/regex/backtracking/matcher';
import { compileProgram } from '../../functions/regex/backtracking/program';
import { parsePattern } from '../../functions/regex/pattern/parse';
import type { SourceOptions } from '../../records/options';
import { parseInteger } from '../../records/text-values';
import type { Field } from '../../types/data-type';
import { INTEGRAL_BITS, isAtomic, isIntegral } from '../../types/predicates';
import { typeSql } from '../../types/type-names';
import type { Value } from '../../values/value';
import type { LineSerde } from './serde';
import { atomReader } from './text-values';

/** Integers and booleans follow Java's parsers here, and not those of delimited text. */
function groupReader({ type }: Field): (text: string) => Value {
  if (!isAtomic(type) || type.kind === 'binary') {
    throw new SqlError('INVALID_REQUEST', `RegexSerDe cannot give a column of type ${typeSql(type)}.`);
  }
  if (isIntegral(type)) return (text) => parseInteger(text, INTEGRAL_BITS[type.kind]) ?? null;
  return type.kind === 'boolean' ? (text) => text.toLowerCase() === 'true' : atomReader(type);
}

export function regexSerde(options: SourceOptions): LineSerde {
  const source = options.text('input.regex');
  if (source === undefined) throw new SqlError('INVALID_REQUEST', "RegexSerDe needs the property 'input.regex'.");
  const { groupCount } = parsePattern(source);
  const flags = options.text('input.regex.case.insensitive')?.toLowerCase() === 'true' ? 'si' : 's';
  const program = compileProgram(parsePattern(`\\A(?${flags}:${source})\\z`));
  return {
    reader(schema, needed) {
      if (groupCount !== schema.length) {
        const detail = `'input.regex' needs a group for each of the ${schema.length} columns, and has ${groupCount}.`;
        throw new SqlError('INVALID_REQUEST', detail);
      }
      const readers = schema.map(groupReader);
      return (line) => {
        const matcher = new Matcher(program, line);
        const isMatch = matcher.find();
        return needed.map((position) => {
          const text = isMatch ? matcher.group(position + 1) : undefined;
          return text === undefined ? null : readers[position](text);
        });
      };
    },
    writer() {
      throw notImplemented('writing with RegexSerDe, which only reads');
    },
  };
}
