import { notImplemented, SqlError } from '../../../errors/sql-error';
import { checkLimit } from '../../../limits/limit';
import { GENERATED_TEXT } from '../../../limits/strings';

/** One `%...` of Java's `Formatter`. */
export interface Specifier {
  readonly source: string;
  /** From 0. It is -1 for a `%<` with nothing before it. */
  readonly argument: number;
  readonly flags: string;
  readonly width: number;
  readonly precision?: number;
  /** In lower case. */
  readonly conversion: string;
  readonly isUpperCase: boolean;
}

/** The flags that each conversion takes, and `.` if it takes a precision. */
const ALLOWED: Readonly<Record<string, string | undefined>> = {
  s: '-.',
  b: '-.',
  c: '-',
  d: '-+ 0,(',
  o: '-#0',
  x: '-#0',
  e: '-#+ 0(.',
  f: '-#+ 0,(.',
  g: '-+ 0,(.',
  a: '-#+ 0.',
  '%': '-',
  n: '',
};

export function badSpecifier(source: string, problem: string): SqlError {
  return new SqlError('INVALID_REQUEST', `In the format string, '${source}' ${problem}.`);
}

function checkSpecifier({ source, flags, width, precision, conversion, isUpperCase }: Specifier): void {
  if (conversion === 't' || conversion === 'h') throw notImplemented(`the conversion '${source}' in a format string`);
  const allowed = ALLOWED[conversion];
  if (allowed === undefined || (isUpperCase && 'dofn'.includes(conversion))) {
    throw badSpecifier(source, 'is not a conversion');
  }
  const used = [...flags, ...(precision === undefined ? [] : '.')];
  if (!used.every((flag) => allowed.includes(flag)) || /(.).*\1|-.*0|0.*-|\+.* | .*\+/.test(flags)) {
    throw badSpecifier(source, 'has flags or a precision that do not suit it');
  }
  if (width === 0 ? /[-0]/.test(flags) : conversion === 'n') {
    throw badSpecifier(source, width === 0 ? 'needs a width' : 'takes no width');
  }
  checkLimit(GENERATED_TEXT, width);
}

export function justified(written: string, { flags, width }: Specifier): string {
  return flags.includes('-') ? written.padEnd(width) : written.padStart(width);
}

/** The format as plain text and specifiers, in order. */
export function parsePrintf(format: string): (string | Specifier)[] {
  let [next, last] = [0, -1];
  const tokens = format.matchAll(/[^%]+|%(?:(\d+)\$)?([-#+ 0,(<]*)(\d*)(?:\.(\d+))?(.?)/gs);
  return Array.from(tokens, (token) => {
    const [source, position, flags, width, precision, letter] = token;
    if (!source.startsWith('%')) return source;
    const conversion = letter.toLowerCase();
    const takesArgument = conversion !== '%' && conversion !== 'n';
    if (takesArgument && !flags.includes('<')) last = position ? Number(position) - 1 : next++;
    const specifier: Specifier = {
      source,
      argument: last,
      flags: flags.replace('<', ''),
      width: Number(width),
      precision: precision ? Number(precision) : undefined,
      conversion,
      isUpperCase: letter !== conversion,
    };
    checkSpecifier(specifier);
    return takesArgument ? specifier : justified(conversion === 'n' ? '\n' : '%', specifier);
  });
}
