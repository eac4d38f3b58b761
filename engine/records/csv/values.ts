import type { DataType } from '../../types/data-type';
import { isFloating } from '../../types/predicates';
import { fieldParser } from '../field-values';
import type { TextParser } from '../text-values';
import type { CsvOptions } from './options';

const NON_NUMBERS = [NaN, Infinity, -Infinity];

export function isNullText(text: string | null | undefined, { nullValue }: CsvOptions): text is null | undefined {
  return text === null || text === undefined || text === nullValue;
}

export function csvValueParser(type: DataType, options: CsvOptions): TextParser {
  const parse = fieldParser(type, options);
  return isFloating(type) ? (text) => NON_NUMBERS[options.nonNumbers.indexOf(text)] ?? parse(text) : parse;
}
