import { resolveOperation, type Operation } from '../../coercion/arithmetic';
import { castNode, castTo } from '../../coercion/cast-to';
import type { ArithmeticOperator } from '../../coercion/decimal-results';
import { ANY } from '../../coercion/expected-type';
import { operandTypes } from '../../coercion/operands';
import type { Expression } from '../../plan/expression';
import type { Sql } from '../../sql/tree';
import { isAnsiInterval, isFloating, isIntegral } from '../../types/predicates';
import type { CallSite } from '../framework/definition';
import type { LoweringCall } from '../framework/lowering-call';
import type { ScalarForm } from '../framework/scalar';
import { isDivision, type Calculation } from './calculation';
import { addCalendarIntervals, scaleCalendarInterval } from './calendar-intervals';
import { difference, shiftDate, shiftTimestamp } from './datetimes';
import { decimalArithmetic } from './decimals';
import { modeOf } from './failures';
import { floatArithmetic } from './floats';
import { integerArithmetic } from './integers';
import { intervalArithmetic, scaleInterval } from './intervals';

function plainArithmetic(calculation: Calculation): Sql {
  const { type } = calculation.left;
  if (isIntegral(type)) return integerArithmetic(calculation);
  if (isFloating(type)) return floatArithmetic(calculation);
  if (isAnsiInterval(type)) return intervalArithmetic(calculation);
  return type.kind === 'decimal' ? decimalArithmetic(calculation) : addCalendarIntervals(calculation);
}

const LOWERINGS: Readonly<Record<Operation['kind'], (calculation: Calculation, call: LoweringCall) => Sql>> = {
  plain: plainArithmetic,
  'shift-date': shiftDate,
  'shift-timestamp': shiftTimestamp,
  difference,
  'scale-interval': (calculation) =>
    isAnsiInterval(calculation.type) ? scaleInterval(calculation) : scaleCalendarInterval(calculation),
};

function inWorkingOrder<T>({ isSwapped }: Operation, [left, right]: readonly T[]): [T, T] {
  return isSwapped ? [right, left] : [left, right];
}

/** Spark names the column after the expression that it turns the operator into. */
function displayOperation(operator: ArithmeticOperator, operation: Operation, args: readonly string[]): string {
  const [left, right] = inWorkingOrder(operation, args);
  const [leftType, rightType] = inWorkingOrder(operation, operation.operands);
  if (operation.kind === 'shift-date' && isIntegral(rightType)) {
    return `${operator === '+' ? 'date_add' : 'date_sub'}(${left}, ${right})`;
  }
  if (operation.kind === 'shift-date' && rightType.kind === 'day_time_interval') {
    const days = `extractansiintervaldays(${right})`;
    return `date_add(${left}, ${operator === '+' ? days : `(- ${days})`})`;
  }
  if (operation.kind === 'scale-interval' && leftType.kind === 'calendar_interval') {
    return `${operator === '*' ? 'multiply' : 'divide'}_interval(${left}, ${right})`;
  }
  const isShift = operation.kind === 'shift-date' || operation.kind === 'shift-timestamp';
  return isShift ? `${left} ${operator} ${right}` : `(${left} ${operator} ${right})`;
}

function castOperands(operator: ArithmeticOperator, { args, settings }: CallSite, isTry: boolean): Expression[] {
  const { operands } = resolveOperation(operator, operandTypes(args), settings);
  return args.map((arg, index) =>
    // A `try_` function also gives NULL for a string that it cannot read.
    isTry && settings.ansi && arg.type.kind === 'string' && operands[index].kind !== 'string'
      ? castNode(arg, operands[index], settings, 'implicit', 'try')
      : castTo(arg, operands[index], settings),
  );
}

/** An arithmetic operator, or with `isTry` its variant that gives NULL in place of an error. */
export function binaryForm(operator: ArithmeticOperator, isTry: boolean = false): ScalarForm {
  const operationAt = ({ types, settings }: CallSite): Operation =>
    resolveOperation(operator, [types[0], types[1]], settings);
  return {
    parameters: [ANY, ANY],
    javascript: 'sometimes',
    coerce: (call) => castOperands(operator, call, isTry),
    returns: (call) => operationAt(call).result,
    nullable: (call) =>
      isTry ||
      call.args.some((arg) => arg.nullable) ||
      (isDivision(operator) && !isAnsiInterval(call.types[0])) ||
      (call.types[0].kind === 'decimal' && !call.settings.ansi),
    display: (args, call) =>
      /^(try_|p?mod)/.test(call.name)
        ? `${call.name}(${args.join(', ')})`
        : displayOperation(operator, operationAt(call), args),
    lower(args, call) {
      const { type, settings, mayRunNarrow } = call;
      const operation = resolveOperation(operator, [args[0].type, args[1].type], settings);
      const [left, right] = inWorkingOrder(operation, args);
      const mode = isTry ? 'try' : modeOf(settings);
      return LOWERINGS[operation.kind]({ operator, left, right, type, mode, mayRunNarrow }, call);
    },
  };
}
