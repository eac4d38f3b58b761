import { writtenCast } from '../../coercion/cast-to';
import { ANY } from '../../coercion/expected-type';
import { SqlError } from '../../errors/sql-error';
import * as types from '../../types/data-type';
import { typeSql } from '../../types/type-names';
import type { Example, ScalarDefinition } from '../framework/definition';
import { repeated } from '../framework/parameters';
import { scalar } from '../framework/scalar';

/** A function that is a cast to the type of its name. Like an implicit cast, it does not show in a column's name. */
function castFunction(type: types.DataType, example: Example): ScalarDefinition {
  return scalar({
    name: type.kind,
    summary: `Casts a value to ${typeSql(type)}.`,
    parameters: [ANY],
    replace: ([value], { settings }) => ({ ...writtenCast(value, type, settings), origin: 'implicit' }),
    examples: [example],
  });
}

export const boolean = castFunction(types.BOOLEAN, ["boolean('yes')", 'true']);
export const tinyint = castFunction(types.TINYINT, ["tinyint('12')", '12']);
export const smallint = castFunction(types.SMALLINT, ["smallint('1200')", '1200']);
export const int = castFunction(types.INT, ['int(7.9)', '7']);
export const bigint = castFunction(types.BIGINT, ["bigint('5000000000')", '5000000000']);
export const float = castFunction(types.FLOAT, ["float('1.5')", '1.5']);
export const double = castFunction(types.DOUBLE, ["double('25e-2')", '0.25']);
export const decimal = castFunction(types.decimalType(10, 0), ['decimal(7.5)', '8']);
export const string = castFunction(types.STRING, ['string(array(1, 2))', '[1, 2]']);
export const binary = castFunction(types.BINARY, ["string(binary('abc'))", 'abc']);
export const date = castFunction(types.DATE, ["date('2024-2-9')", '2024-02-09']);
export const timestamp = castFunction(types.TIMESTAMP, ["timestamp('2024-02-09T08:30')", '2024-02-09 08:30:00']);

/** The parser reads CAST itself, so only a call without AS gets here. */
export const cast = scalar({
  name: 'cast',
  summary: 'Converts a value to a type, written `cast(value AS type)` or `value::type`.',
  parameters: [repeated(ANY)],
  replace() {
    throw new SqlError('WRONG_NUM_ARGS.WITHOUT_SUGGESTION', 'A cast is written as cast(value AS type).');
  },
  examples: [["cast('42' AS INT)", '42']],
});
