import { TIME_PARSER_POLICY } from '../../settings/definitions/datetime';
import type { Settings } from '../../settings/settings';
import type { Dialect } from '../../values/datetime-pattern';
import type { PatternField } from '../../values/datetime-pattern/pattern';

export const DEFAULT_PATTERN = 'yyyy-MM-dd HH:mm:ss';

const PATTERNS_KEPT = 64;

/** The fields that DuckDB's strftime and strptime have too. */
const SPECIFIERS: ReadonlyMap<string, string> = new Map([
  ...Object.entries({ yyyy: '%Y', yy: '%y', MMM: '%b', MMMM: '%B', a: '%p' }),
  ...Object.entries({ M: 'm', d: 'd', H: 'H', h: 'I', m: 'M', s: 'S' }).flatMap(([letter, specifier]) => [
    [letter, `%-${specifier}`] as const,
    [letter + letter, `%${specifier}`] as const,
  ]),
]);

export function specifierOf({ letter, count }: PatternField): string | undefined {
  return SPECIFIERS.get(letter.repeat(count));
}

export function escapeSpecifiers(literal: string): string {
  return literal.replaceAll('%', '%%');
}

export function dialectOf(settings: Settings): Dialect {
  return settings.get(TIME_PARSER_POLICY) === 'LEGACY' ? 'legacy' : 'current';
}

/** Compiles each pattern of a column once, however its rows are mixed. */
export function perPattern<Compiled>(compile: (source: string) => Compiled): (source: string) => Compiled {
  const kept = new Map<string, Compiled>();
  return (source) => {
    let compiled = kept.get(source);
    if (compiled === undefined) {
      if (kept.size >= PATTERNS_KEPT) kept.clear();
      compiled = compile(source);
      kept.set(source, compiled);
    }
    return compiled;
  };
}
