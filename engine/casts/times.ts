/** No table holds a TIME, so these casts see few values and run in JavaScript. */
import { decimalType, type DataType } from '../types/data-type';
import { INTEGRAL_BITS } from '../types/predicates';
import { timeSwitchedOff } from '../types/time-type';
import { powerOfTen } from '../values/decimal';
import { fitsInBits } from '../values/integers';
import { hosted, type Conversion } from './conversion';
import { reject } from './failures';
import { integralValue, type IntegralType } from './to-integral';

const NANOS_AS_SECONDS = decimalType(14, 9);

/** Whole seconds from midnight. Too many give NULL outside ANSI mode, rather than wrapping. */
export const timeToIntegral: Conversion<DataType, IntegralType> = {
  compute(value, cast) {
    const seconds = (value as bigint) / powerOfTen(NANOS_AS_SECONDS.scale);
    const fits = fitsInBits(seconds, INTEGRAL_BITS[cast.to.kind]);
    return fits ? integralValue(seconds, cast.to) : reject('overflow', value, cast);
  },
  lower: hosted,
};

export const timeToDecimal: Conversion = {
  compute: (value, cast) => cast.compute(value, NANOS_AS_SECONDS, cast.to),
  lower: hosted,
};

function refuse(): never {
  throw timeSwitchedOff('Reading a string as a time of day');
}

export const stringToTime: Conversion = { compute: refuse, lower: refuse };
