import type { Settings } from '../../settings/settings';
import { BOOLEAN, DATE, DOUBLE, STRING, TIMESTAMP, TIMESTAMP_NTZ, type DataType } from '../../types/data-type';
import { isDatetime, isNumeric } from '../../types/predicates';
import { decimalTypeOf, inferNumberType, widerNumberType } from '../number-types';
import { parseExact } from '../text-values';
import type { CsvOptions } from './options';
import { csvValueParser, isNullText } from './values';

type Widening = (soFar: DataType, text: string | null | undefined) => DataType;

/** Spark tries numbers, a date, timestamps and a boolean in that order, starting from the column's type so far. */
export function widening(options: CsvOptions, prefersDate: boolean, settings: Settings): Widening {
  const { patterns } = options;
  const dateOptions = { ...options, patterns: { date: patterns.date ?? 'yyyy-MM-dd' } };
  const types = [
    ...(prefersDate ? [DATE] : []),
    ...(settings.timestampType === TIMESTAMP_NTZ ? [TIMESTAMP_NTZ] : []),
    TIMESTAMP,
    BOOLEAN,
  ];
  const parsers = types.map((type) => csvValueParser(type, type === DATE ? dateOptions : options));
  const datesAreTimestamps =
    patterns.timestamp === undefined
      ? dateOptions.patterns.date === 'yyyy-MM-dd'
      : patterns.timestamp === patterns.date;

  const numberType = (soFar: DataType, text: string): DataType | undefined => {
    const exact = soFar.kind === 'decimal' ? parseExact(text) : undefined;
    if (exact?.scale === 0) return decimalTypeOf(exact) ?? DOUBLE;
    return options.nonNumbers.includes(text) ? DOUBLE : inferNumberType(text, ({ scale }) => scale === 0);
  };
  return (soFar, text) => {
    if (soFar.kind === 'string' || text === '' || isNullText(text, options)) return soFar;
    const number = soFar.kind === 'void' || isNumeric(soFar) ? numberType(soFar, text) : undefined;
    if (number) return soFar.kind === 'void' ? number : widerNumberType(soFar, number);
    const first = types.indexOf(soFar);
    const type = types.find((_, index) => index >= first && parsers[index](text) !== undefined) ?? STRING;
    if (soFar.kind === 'void' || soFar === type) return type;
    return isDatetime(soFar) && isDatetime(type) && (soFar !== DATE || datesAreTimestamps) ? type : STRING;
  };
}
