export { formatInstant, formatLocal } from './format';
export { datetimeParser, instantOf, type DatetimeParser } from './parse';
export type { ParsedDatetime } from './parsed-fields';
export { compilePattern, type Dialect, type Pattern } from './pattern';
