import { SqlError } from '../../errors/sql-error';
import { DATETIME_PATTERN_LENGTH } from '../../limits/datetime';
import { checkLimit } from '../../limits/limit';

/** A run of one letter. `L` arrives as `M`, and `q` as `Q`: in English they are the same. */
export interface PatternField {
  readonly kind: 'field';
  readonly letter: string;
  readonly count: number;
}

export type PatternToken =
  | PatternField
  | { readonly kind: 'literal'; readonly text: string }
  | { readonly kind: 'optional'; readonly tokens: readonly PatternToken[] };

/** Java's DateTimeFormatter as Spark restricts it, or the SimpleDateFormat that Spark 2 used. */
export type Dialect = 'current' | 'legacy';

export interface Pattern {
  readonly tokens: readonly PatternToken[];
  readonly dialect: Dialect;
  /** Whether `y` counts within an era. Otherwise 1 BC is the year 0. */
  readonly countsYearsInEra: boolean;
}

const PIECE = /([A-Za-z])\1*|'(?:[^']|'')*'|./gsu;
const LEGACY_LETTERS = 'GyMdkHmsSEDFwWahKzZYuXL';
const SYNONYMS: Readonly<Record<string, string>> = { L: 'M', q: 'Q' };

/** The longest run of each letter that the current dialect takes. */
const MOST_REPEATS: ReadonlyMap<string, number> = new Map(
  Object.entries({ Fa: 1, dhHkKmsV: 2, D: 3, GMLEQqzOv: 4, XxZ: 5, y: 6, S: 9, g: 19 }).flatMap(([letters, most]) =>
    [...letters].map((letter) => [letter, most] as const),
  ),
);

function isLetters(piece: string): boolean {
  return /^[A-Za-z]/.test(piece);
}

function invalid(subclass: string, source: string, problem: string): SqlError {
  return new SqlError(`INVALID_DATETIME_PATTERN.${subclass}`, `The pattern '${source}' is not valid: ${problem}.`);
}

function isLegacyPiece(piece: string): boolean {
  return isLetters(piece) ? LEGACY_LETTERS.includes(piece[0]) && !piece.startsWith('XXXX') : piece !== "'";
}

/** What Spark refuses before Java sees the pattern. */
function refusalBySpark(source: string, runs: readonly string[], use: 'format' | 'parse'): SqlError | undefined {
  const weekBased = runs.find((run) => 'YWwuec'.includes(run[0]));
  if (weekBased) {
    const detail = `The pattern '${source}' has the week-based letter ${weekBased[0]}. Use y for a year, or extract.`;
    return new SqlError('INCONSISTENT_BEHAVIOR_CROSS_VERSION.DATETIME_WEEK_BASED_PATTERN', detail);
  }
  const illegal = runs.find((run) => (use === 'parse' ? 'ABnNpEFqQ' : 'ABnNp').includes(run[0]));
  if (illegal) return invalid('ILLEGAL_CHARACTER', source, `the letter ${illegal[0]} cannot be used to ${use}`);
  const long = runs.find((run) => /^([GMLEQq]{5}|y{7})/.test(run));
  return long ? invalid('LENGTH', source, `${long} has too many letters`) : undefined;
}

function refusalByJava(source: string, pieces: readonly string[]): SqlError | undefined {
  let depth = 0;
  for (const piece of pieces) {
    const refuse = (problem: string): SqlError => invalid('WITH_SUGGESTION', source, problem);
    if (piece === '[') depth++;
    if (piece === ']' && depth-- === 0) return refuse('a ] has no [ before it');
    if (piece === "'") return refuse('a quote is not closed');
    if (/^[{}#]/.test(piece)) return refuse(`${piece} must be in quotes`);
    if (!isLetters(piece)) continue;
    if (piece.length > (MOST_REPEATS.get(piece[0]) ?? 0) || /^(V|[Ov]{2,3})$/.test(piece)) {
      return refuse(`${piece} stands for no field`);
    }
  }
  return undefined;
}

function check(source: string, pieces: readonly string[], use: 'format' | 'parse', dialect: Dialect): void {
  const unknownToLegacy = pieces.find((piece) => !isLegacyPiece(piece));
  if (dialect === 'legacy') {
    if (unknownToLegacy === undefined) return;
    throw new SqlError('INVALID_REQUEST', `The pattern '${source}' cannot have ${unknownToLegacy} under LEGACY rules.`);
  }
  const refusal = refusalBySpark(source, pieces.filter(isLetters), use) ?? refusalByJava(source, pieces);
  if (!refusal) return;
  if (unknownToLegacy !== undefined) throw refusal;
  const detail = `${refusal.detail} Spark 2 took it: set spark.sql.legacy.timeParserPolicy to LEGACY for its rules.`;
  throw new SqlError('INCONSISTENT_BEHAVIOR_CROSS_VERSION.DATETIME_PATTERN_RECOGNITION', detail);
}

function tokenOf(piece: string): PatternToken {
  if (isLetters(piece)) return { kind: 'field', letter: SYNONYMS[piece[0]] ?? piece[0], count: piece.length };
  if (piece === "''") return { kind: 'literal', text: "'" };
  return { kind: 'literal', text: piece.startsWith("'") ? piece.slice(1, -1).replaceAll("''", "'") : piece };
}

/** Checks a pattern as Spark does, and splits it. An optional section that is left open ends with the pattern. */
export function compilePattern(source: string, use: 'format' | 'parse', dialect: Dialect = 'current'): Pattern {
  checkLimit(DATETIME_PATTERN_LENGTH, source.length);
  const pieces: readonly string[] = source.match(PIECE) ?? [];
  check(source, pieces, use, dialect);
  const open: PatternToken[][] = [[]];
  for (const piece of pieces) {
    const innermost = open[open.length - 1];
    if (dialect === 'current' && piece === '[') {
      const tokens: PatternToken[] = [];
      innermost.push({ kind: 'optional', tokens });
      open.push(tokens);
    } else if (dialect === 'current' && piece === ']') open.pop();
    else innermost.push(tokenOf(piece));
  }
  const countsYearsInEra = dialect === 'legacy' || pieces.some((piece) => piece.startsWith('G'));
  return { tokens: open[0], dialect, countsYearsInEra };
}

/** Every field, including those in optional sections. */
export function fieldsOf(tokens: readonly PatternToken[]): PatternField[] {
  return tokens.flatMap((token) => {
    if (token.kind === 'literal') return [];
    return token.kind === 'field' ? [token] : fieldsOf(token.tokens);
  });
}

export function isZoneField({ letter }: PatternField): boolean {
  return 'VvzOXxZ'.includes(letter);
}

/** Whether the pattern says nothing of a time of day or a zone. */
export function hasOnlyDateFields({ tokens }: Pattern): boolean {
  return fieldsOf(tokens).every(({ letter }) => 'GyYMdDEFQgwWu'.includes(letter));
}
