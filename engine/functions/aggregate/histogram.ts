import { NUMERIC, oneOf } from '../../coercion/expected-type';
import { HISTOGRAM_BINS, HISTOGRAM_FRAME_VALUES, HISTOGRAM_VALUES } from '../../limits/aggregates';
import { checkLimit, limitExceeded } from '../../limits/limit';
import { call, sql, typed, when } from '../../sql/build';
import { host } from '../../sql/host';
import { asPhysical, packStruct, structField } from '../../sql/physical-types';
import { raise } from '../../sql/raise';
import type { Operand, Sql } from '../../sql/tree';
import {
  arrayType,
  BIGINT,
  DATE,
  DAY_TIME_INTERVAL,
  DOUBLE,
  field,
  INT,
  structType,
  TIMESTAMP,
  TIMESTAMP_NTZ,
  YEAR_MONTH_INTERVAL,
  type DataType,
} from '../../types/data-type';
import { isNumeric, isTimestamp } from '../../types/predicates';
import { lengthOf, mapItems } from '../collection/lists';
import { aggregate, type AggregateLoweringCall } from '../framework/aggregate';
import { constant } from '../framework/parameters';
import { gathered } from './gathered';
import { histogramBins } from './histogram-bins';
import { checkRange, requiredValue } from './misuse';

const EPOCH = sql`DATE '1970-01-01'`;

function binsType(centre: DataType): DataType {
  return arrayType(structType([field('x', centre), field('y', DOUBLE)]));
}

function toNumber(value: Operand, context: AggregateLoweringCall): Sql {
  if (isNumeric(value.type)) return context.cast(value, DOUBLE);
  if (value.type.kind === 'date') return asPhysical(sql`${value} - ${EPOCH}`, DOUBLE);
  return asPhysical(isTimestamp(value.type) ? call('epoch_us', value) : value, DOUBLE);
}

function fromNumber(number: Operand, type: DataType, context: AggregateLoweringCall): Sql {
  if (isNumeric(type)) return context.cast(number, type, 'legacy');
  const count = context.cast(
    number,
    type.kind === 'date' || type.kind === 'year_month_interval' ? INT : BIGINT,
    'legacy',
  );
  if (type.kind === 'date') return sql`${EPOCH} + ${count}`;
  return isTimestamp(type) ? call(type.kind === 'timestamp' ? 'make_timestamptz' : 'make_timestamp', count) : count;
}

export const histogramNumeric = aggregate({
  name: 'histogram_numeric',
  summary: 'Approximates a histogram as an array of bins, each with a centre `x` and a height `y`.',
  parameters: [oneOf(NUMERIC, DATE, TIMESTAMP, TIMESTAMP_NTZ, YEAR_MONTH_INTERVAL, DAY_TIME_INTERVAL), constant(INT)],
  coerce({ name, args }) {
    const binCount = Number(requiredValue(name, 'the number of bins', args[1]));
    checkRange(name, 'the number of bins', binCount, 2, 2 ** 31 - 1);
    checkLimit(HISTOGRAM_BINS, binCount);
    return args;
  },
  returns: ({ types }) => binsType(types[0]),
  javascript: 'always',
  lower([value, binCount], context) {
    const numbers = typed(gathered(toNumber(value, context), context), arrayType(DOUBLE));
    const limit = context.isWindow ? HISTOGRAM_FRAME_VALUES : HISTOGRAM_VALUES;
    const { errorClass, detail } = limitExceeded(limit);
    const bins = mapItems(host(binsType(DOUBLE), [numbers, binCount], histogramBins), (bin) =>
      packStruct([fromNumber(typed(structField(bin, 0), DOUBLE), value.type, context), structField(bin, 1)]),
    );
    return when(sql`${lengthOf(numbers)} > ${limit.maximum}`, raise(context.type, errorClass, detail)).otherwise(bins);
  },
  examples: [
    ['SELECT histogram_numeric(n, 2) FROM VALUES (2), (4), (30) AS t(n)', '[{"x":3,"y":2.0},{"x":30,"y":1.0}]'],
  ],
});
