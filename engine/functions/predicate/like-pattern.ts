import { SqlError } from '../../errors/sql-error';

export const DEFAULT_ESCAPE = '\\';

/** Checks a LIKE pattern, and spells it with the backslash as its escape character. */
export function withDefaultEscape(pattern: string, escape: string): string {
  let result = '';
  let isEscaped = false;
  for (const character of pattern) {
    if (!isEscaped && character === escape) {
      isEscaped = true;
      continue;
    }
    if (isEscaped && character !== '%' && character !== '_' && character !== escape) {
      const detail = `In the pattern '${pattern}', '${character}' follows the escape character. Only %, _ and the escape character itself can.`;
      throw new SqlError('INVALID_FORMAT.ESC_IN_THE_MIDDLE', detail);
    }
    const needsEscape = character === DEFAULT_ESCAPE || (isEscaped && (character === '%' || character === '_'));
    result += needsEscape ? DEFAULT_ESCAPE + character : character;
    isEscaped = false;
  }
  if (!isEscaped) return result;
  throw new SqlError('INVALID_FORMAT.ESC_AT_THE_END', `The pattern '${pattern}' ends with the escape character.`);
}
