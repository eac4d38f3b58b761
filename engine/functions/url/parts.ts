import { exactly } from '../../coercion/expected-type';
import { SqlError } from '../../errors/sql-error';
import { NULL, typed, when } from '../../sql/build';
import { host } from '../../sql/host';
import { literal } from '../../sql/literal';
import { share } from '../../sql/share';
import type { Operand, Sql } from '../../sql/tree';
import { INT, STRING } from '../../types/data-type';
import type { LoweringCall } from '../framework/lowering-call';
import { folded, optional } from '../framework/parameters';
import { scalar } from '../framework/scalar';
import { parseUri, type Uri } from './uri';

const PART_READERS = new Map<string, (uri: Uri) => string | undefined>([
  ['PROTOCOL', (uri) => uri.scheme],
  ['AUTHORITY', (uri) => uri.authority],
  ['USERINFO', (uri) => uri.userInfo],
  ['HOST', (uri) => uri.host],
  ['PATH', (uri) => uri.path],
  ['QUERY', (uri) => uri.query],
  ['FILE', ({ path, query }) => (query === undefined ? path : `${path}?${query}`)],
  ['REF', (uri) => uri.fragment],
]);

function partReader(isStrict: boolean): (url: string, part: string, key?: string) => string | null {
  return (url, part, key) => {
    if (key !== undefined && part !== 'QUERY') return null;
    const uri = parseUri(url);
    if (!uri && isStrict) {
      throw new SqlError('INVALID_URL', `'${url}' is not a valid URL. \`try_parse_url\` gives NULL for one.`);
    }
    return (uri && PART_READERS.get(part)?.(uri)) ?? null;
  };
}

/** Spark puts the key into a regular expression without escaping it. */
function valueInQuery(query: Operand, key: Operand, { invoke }: LoweringCall): Sql {
  const [before, after] = ['(&|^)', '=([^&]*)'];
  const pattern =
    typeof key.constant === 'string'
      ? literal(before + key.constant + after, STRING)
      : invoke('concat', literal(before, STRING), key, literal(after, STRING));
  const value = invoke('regexp_extract', query, pattern, literal(2, INT));
  return when(invoke('rlike', query, pattern), value).otherwise(NULL);
}

function lowerPart(args: readonly Operand[], call: LoweringCall, isStrict: boolean): Sql {
  const part = host(STRING, args, partReader(isStrict));
  if (args.length === 2) return part;
  return share([typed(part, STRING), args[2]], (query, key) => valueInQuery(query, key, call));
}

const TEXT = folded(exactly(STRING));
const FORM = {
  parameters: [TEXT, TEXT, optional(TEXT)],
  returns: STRING,
  nullable: true,
  javascript: 'always',
} as const;

export const parseUrl = scalar({
  name: 'parse_url',
  summary: "Gives a URL's PROTOCOL, AUTHORITY, USERINFO, HOST, PATH, QUERY, FILE or REF, or one key's value in QUERY.",
  ...FORM,
  lower: (args, call) => lowerPart(args, call, call.settings.ansi),
  examples: [
    ["parse_url('https://example.com/shop?item=7', 'HOST')", 'example.com'],
    ["parse_url('https://example.com/shop?item=7', 'QUERY', 'item')", '7'],
  ],
});

export const tryParseUrl = scalar({
  name: 'try_parse_url',
  summary: 'Like `parse_url`, but gives NULL for an invalid URL.',
  ...FORM,
  lower: (args, call) => lowerPart(args, call, false),
  examples: [["try_parse_url('not a URL', 'HOST')", 'NULL']],
});
