import { NUMBER_OR_ANY_INTERVAL } from '../../coercion/arithmetic';
import { NUMERIC_OR_INTERVAL } from '../../coercion/expected-type';
import { sql, typed } from '../../sql/build';
import { host } from '../../sql/host';
import { mayRaise } from '../../sql/raise';
import type { Operand, Sql } from '../../sql/tree';
import { isAnsiInterval, isFloating, isIntegral } from '../../types/predicates';
import { magnitude } from '../../values/integers';
import { firstType } from '../framework/form';
import { scalar } from '../framework/scalar';
import { negateCalendarInterval } from './calendar-intervals';
import { intervalOverflow, modeOf, overflow, strict, type Mode } from './failures';
import { fitInteger, fitIntegerValue, withRoom } from './integer-range';

/** A change of sign, in DuckDB and in JavaScript. */
interface SignChange {
  native(value: Sql): Sql;
  exact(value: bigint): bigint;
}

const NEGATION: SignChange = { native: (value) => sql`- ${value}`, exact: (value) => -value };
const MAGNITUDE: SignChange = { native: (value) => sql`abs(${value})`, exact: magnitude };

function changeSign(change: SignChange, value: Operand, sessionMode: Mode): Sql {
  const { type } = value;
  if (isFloating(type)) return change.native(value);
  if (type.kind === 'decimal') {
    if (value.constant !== undefined) return host(type, [value], change.exact);
    return { ...typed(change.native(value), type), narrow: value.narrow && change.native(value.narrow) };
  }
  const mode = isAnsiInterval(type) ? strict(sessionMode) : sessionMode;
  const error = isIntegral(type) ? overflow('The result', type) : intervalOverflow('WITHOUT_SUGGESTION');
  if (value.constant !== undefined) {
    return host(type, [value], (count: number | bigint) =>
      fitIntegerValue(change.exact(BigInt(count)), type, mode, () => error),
    );
  }
  if (isIntegral(type) && mode === 'ansi') return mayRaise(change.native(value));
  return fitInteger(change.native(withRoom(value, type)), type, mode, error);
}

export const negative = scalar({
  name: 'negative',
  summary: 'Gives a number or an interval with the opposite sign.',
  parameters: [NUMBER_OR_ANY_INTERVAL],
  returns: firstType,
  javascript: 'sometimes',
  display: ([value], { name }) => (name === 'negative' ? `negative(${value})` : `(- ${value})`),
  lower: ([value], { settings }) =>
    value.type.kind === 'calendar_interval'
      ? negateCalendarInterval(value, modeOf(settings))
      : changeSign(NEGATION, value, modeOf(settings)),
  examples: [['negative(8)', '-8']],
});

export const positive = scalar({
  name: 'positive',
  summary: 'Gives a number or an interval as it is.',
  parameters: [NUMBER_OR_ANY_INTERVAL],
  returns: firstType,
  display: ([value]) => `(+ ${value})`,
  lower: ([value]) => value,
  examples: [['positive(-8)', '-8']],
});

export const abs = scalar({
  name: 'abs',
  summary: 'Gives a number or an interval without its sign.',
  parameters: [NUMERIC_OR_INTERVAL],
  returns: firstType,
  lower: ([value], { settings }) => changeSign(MAGNITUDE, value, modeOf(settings)),
  examples: [['abs(-2.5)', '2.5']],
});
