// Functions that have keywords among their arguments. Written with commas alone, each is an ordinary call.
import { SqlError } from '../../errors/sql-error';
import { withoutStringBounds } from '../../types/transform';
import type { Cursor } from '../cursor';
import type { Grammar } from '../grammar';
import { wordSet } from '../keywords';
import { keywordsInside } from '../lookahead';
import { parseOperandIdentifier } from '../names';
import { atString } from '../strings';
import type { Cast, Expression, Operator } from '../syntax/expression';
import { parseType } from '../types';
import { stringLiteral } from './nodes';

interface Form {
  /** Whether the call has this form, given the keywords directly inside its parentheses. */
  matches(inside: readonly string[]): boolean;
  /** Reads what is between the parentheses. */
  parse(cursor: Cursor, grammar: Grammar): Cast | Operator;
}

const DATETIME_UNITS = wordSet('YEAR QUARTER MONTH WEEK DAY DAYOFYEAR HOUR MINUTE SECOND MILLISECOND MICROSECOND');
const TRIM_FUNCTIONS = { BOTH: 'trim', LEADING: 'ltrim', TRAILING: 'rtrim' } as const;

/** Whether the word stands between two operands, where it cannot be a column. */
function separates(inside: readonly string[], word: string): boolean {
  return inside.some(
    (keyword, index) =>
      keyword === word && index > 0 && index < inside.length - 1 && ![',', '.', 'DISTINCT'].includes(inside[index - 1]),
  );
}

function parseAfter(cursor: Cursor, grammar: Grammar, ...separators: string[]): Expression {
  if (!cursor.acceptOneOf(...separators)) throw cursor.unexpected(separators[0]);
  return grammar.valueExpression(cursor);
}

const cast = (isTry: boolean): Form => ({
  matches: (inside) => separates(inside, 'AS'),
  parse(cursor, grammar) {
    const child = grammar.expression(cursor);
    cursor.expect('AS');
    // A cast to CHAR or VARCHAR is a cast to STRING.
    return { kind: 'cast', child, type: withoutStringBounds(parseType(cursor)), isTry };
  },
});

const extract: Form = {
  matches: (inside) => inside[1] === 'FROM',
  parse(cursor, grammar) {
    const first = cursor.peek();
    const field = stringLiteral(parseOperandIdentifier(cursor), cursor.positionFrom(first));
    return { kind: 'operator', name: 'extract', args: [field, parseAfter(cursor, grammar, 'FROM')] };
  },
};

const substring: Form = {
  matches: (inside) => separates(inside, 'FROM') || separates(inside, 'FOR'),
  parse(cursor, grammar) {
    const args = [grammar.valueExpression(cursor), parseAfter(cursor, grammar, 'FROM', ',')];
    if (!cursor.at(')')) args.push(parseAfter(cursor, grammar, 'FOR', ','));
    return { kind: 'operator', name: 'substring', args };
  },
};

/** The characters to remove come first, as in `trim(characters, text)`. */
const trim: Form = {
  matches: (inside) => separates(inside, 'FROM') || (inside[0] === 'FROM' && inside.length > 1),
  parse(cursor, grammar) {
    const side = cursor.acceptOneOf('BOTH', 'LEADING', 'TRAILING') ?? 'BOTH';
    const characters = cursor.at('FROM') ? [] : [grammar.valueExpression(cursor)];
    return { kind: 'operator', name: TRIM_FUNCTIONS[side], args: [...characters, parseAfter(cursor, grammar, 'FROM')] };
  },
};

const position: Form = {
  matches: (inside) => separates(inside, 'IN') && !inside.includes(','),
  parse(cursor, grammar) {
    const args = [grammar.valueExpression(cursor), parseAfter(cursor, grammar, 'IN')];
    return { kind: 'operator', name: 'locate', args };
  },
};

const overlay: Form = {
  matches: (inside) => separates(inside, 'PLACING'),
  parse(cursor, grammar) {
    const text = grammar.valueExpression(cursor);
    const args = [text, parseAfter(cursor, grammar, 'PLACING'), parseAfter(cursor, grammar, 'FROM')];
    if (!cursor.at(')')) args.push(parseAfter(cursor, grammar, 'FOR'));
    return { kind: 'operator', name: 'overlay', args };
  },
};

/** Three arguments, of which the first is a bare unit. */
const withUnit = (name: string): Form => ({
  matches: (inside) =>
    DATETIME_UNITS.has(inside[0]) && inside[1] === ',' && inside.filter((keyword) => keyword === ',').length === 2,
  parse(cursor, grammar) {
    const token = cursor.next();
    const unit = stringLiteral(token.text, cursor.positionFrom(token));
    return { kind: 'operator', name, args: [unit, parseAfter(cursor, grammar, ','), parseAfter(cursor, grammar, ',')] };
  },
});

const UNIT_FORMS: ReadonlyMap<string, Form> = new Map([
  ...['TIMESTAMPADD', 'DATEADD', 'DATE_ADD'].map((word) => [word, withUnit('timestampadd')] as const),
  ...['TIMESTAMPDIFF', 'DATEDIFF', 'DATE_DIFF', 'TIMEDIFF'].map((word) => [word, withUnit('timestampdiff')] as const),
]);

const FORMS: ReadonlyMap<string, Form> = new Map([
  ['CAST', cast(false)],
  ['TRY_CAST', cast(true)],
  ['EXTRACT', extract],
  ['SUBSTR', substring],
  ['SUBSTRING', substring],
  ['TRIM', trim],
  ['POSITION', position],
  ['OVERLAY', overlay],
  ...UNIT_FORMS,
]);

function refuseQuotedUnit(cursor: Cursor, inside: readonly string[]): void {
  if (!atString(cursor, 2) || inside[1] !== ',' || inside.filter((keyword) => keyword === ',').length !== 2) return;
  const detail = `The unit is written without quotes, and is one of ${[...DATETIME_UNITS].join(', ')}.`;
  throw new SqlError('INVALID_PARAMETER_VALUE.DATETIME_UNIT', detail, cursor.peek(2));
}

export function acceptKeywordFunction(cursor: Cursor, grammar: Grammar): Expression | undefined {
  const first = cursor.peek();
  const form = FORMS.get(first.keyword);
  if (!form || cursor.peek(1).keyword !== '(') return undefined;
  const inside = keywordsInside(cursor, 1);
  if (UNIT_FORMS.has(first.keyword)) refuseQuotedUnit(cursor, inside);
  if (!form.matches(inside)) return undefined;
  cursor.next();
  return { ...cursor.parenthesized(() => form.parse(cursor, grammar)), position: cursor.positionFrom(first) };
}
