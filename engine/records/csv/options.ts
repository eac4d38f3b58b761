import { CSV_COLUMN_PRUNING } from '../../settings/definitions/sources';
import type { Settings } from '../../settings/settings';
import type { SourceOptions } from '../options';
import { recordOptions, type RecordOptions } from '../record-options';

const STRAY_QUOTE_RULES = [
  'STOP_AT_DELIMITER',
  'STOP_AT_CLOSING_QUOTE',
  'BACK_TO_DELIMITER',
  'SKIP_VALUE',
  'RAISE_ERROR',
] as const;

export interface CsvOptions extends RecordOptions {
  readonly delimiter: string;
  /** These three are one character, or empty for none. */
  readonly quote: string;
  readonly escape: string;
  readonly comment: string;
  readonly hasHeader: boolean;
  /** Whether a header must have the schema's names. */
  readonly checksHeader: boolean;
  /** Whether a quote anywhere in a written value makes it quoted, or only one at its start. */
  readonly escapesQuotes: boolean;
  readonly strayQuotes: (typeof STRAY_QUOTE_RULES)[number];
  readonly trimsLeading: boolean;
  readonly trimsTrailing: boolean;
  readonly nullValue: string;
  /** What `""` is read as. */
  readonly emptyValue: string;
  /** The spellings of NaN, infinity and minus infinity. */
  readonly nonNumbers: readonly [string, string, string];
  readonly prunesColumns: boolean;
}

const ESCAPES: Readonly<Record<string, string>> = {
  t: '\t',
  r: '\r',
  b: '\b',
  f: '\f',
  '"': '"',
  "'": "'",
  '\\': '\\',
  u0000: '\0',
};

/** The option may spell a tab as a backslash and a `t`. */
function delimiterOption(options: SourceOptions): string {
  const name = options.text('sep') === undefined ? 'delimiter' : 'sep';
  const invalid = (): Error => options.invalid(name, 'one or more characters, with a backslash written twice');
  const delimiter = (options.text(name) ?? ',').replace(/\\(u0000|.?)/gs, (_, code: string) => {
    if (!ESCAPES[code]) throw invalid();
    return ESCAPES[code];
  });
  if (delimiter === '') throw invalid();
  return delimiter;
}

function characterOption(options: SourceOptions, name: string, fallback: string): string {
  const value = options.text(name) ?? fallback;
  if (value.length > 1) throw options.invalid(name, 'one character');
  return value === '\0' ? '' : value;
}

export function csvOptions(options: SourceOptions, settings: Settings, signal?: AbortSignal): CsvOptions {
  const escape = characterOption(options, 'escape', '\\');
  options.refuse('csv', { charToEscapeQuoteEscaping: escape });
  const handling = options.text('unescapedQuoteHandling')?.toUpperCase() ?? 'STOP_AT_DELIMITER';
  const strayQuotes = STRAY_QUOTE_RULES.find((rule) => rule === handling);
  if (!strayQuotes) throw options.invalid('unescapedQuoteHandling', `one of ${STRAY_QUOTE_RULES.join(', ')}`);
  const shared = recordOptions('csv', options, settings, signal);
  return {
    ...shared,
    delimiter: delimiterOption(options),
    quote: characterOption(options, 'quote', '"'),
    escape,
    strayQuotes,
    checksHeader: !options.flag('enforceSchema', true),
    escapesQuotes: options.flag('escapeQuotes', true),
    comment: characterOption(options, 'comment', ''),
    hasHeader: options.flag('header', false),
    trimsLeading: options.flag('ignoreLeadingWhiteSpace', false),
    trimsTrailing: options.flag('ignoreTrailingWhiteSpace', false),
    nullValue: options.text('nullValue') ?? '',
    emptyValue: options.text('emptyValue') ?? '',
    nonNumbers: [
      options.text('nanValue') ?? 'NaN',
      options.text('positiveInf') ?? 'Inf',
      options.text('negativeInf') ?? '-Inf',
    ],
    prunesColumns: options.flag('columnPruning', !shared.isMultiLine && settings.get(CSV_COLUMN_PRUNING)),
  };
}
