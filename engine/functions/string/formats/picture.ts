import { SqlError } from '../../../errors/sql-error';

/** A number format of `to_number` and `to_char`, such as `S$9,990.00`, in its parts. */
export interface Picture {
  readonly source: string;
  readonly leadingSign: '' | 'S' | 'MI';
  readonly hasCurrency: boolean;
  /** The groups between commas. One that starts with 0 has exactly its length, and one with 9 at most that. */
  readonly groups: readonly string[];
  readonly hasPoint: boolean;
  readonly scale: number;
  readonly precision: number;
  readonly trailingSign: '' | 'S' | 'MI' | 'PR';
}

/** Each fault, in the order in which Spark looks for them. */
const FAULTS: readonly (readonly [subclass: string, found: RegExp, problem: string])[] = [
  ['EMPTY', /^$/, 'is empty'],
  ['WRONG_NUM_DIGIT', /^[^09,]*$/, 'has no digit'],
  ['CUR_MUST_BEFORE_DIGIT', /^[^$09,]*[09,][^$]*\$/, 'has $ after a digit'],
  ['CUR_MUST_BEFORE_DEC', /^[^$.]*\.[^$]*\$/, 'has $ after the decimal point'],
  ['CONT_THOUSANDS_SEPS', /^[^.]*?(?:(?<![09]),|,(?![09]))/, 'has a thousands separator that is not between digits'],
  ['THOUSANDS_SEPS_MUST_BEFORE_DEC', /^[^.]*\..*,/s, 'has a thousands separator after the decimal point'],
  ['WRONG_NUM_TOKEN', /(\.|S|MI|\$|PR).*\1/s, 'repeats a sign, a $ or the decimal point'],
];

export function parsePicture(source: string): Picture {
  const spelled = source.toUpperCase().replaceAll('G', ',').replaceAll('D', '.');
  const fail = (subclass: string, problem: string): never => {
    throw new SqlError(`INVALID_FORMAT.${subclass}`, `The number format '${source}' ${problem}.`);
  };
  for (const [subclass, found, problem] of FAULTS) if (found.test(spelled)) fail(subclass, problem);
  const [, leadingSign = '', currency, whole, point, fraction = '', trailingSign = ''] =
    /^(S|MI)?(\$)?([09,]*)(?:(\.)([09]*))?(S|MI|PR)?$/.exec(spelled) ??
    fail('UNEXPECTED_TOKEN', 'has a character that is unknown or out of place');
  const groups = whole === '' ? [] : whole.split(',');
  return {
    source,
    leadingSign: leadingSign as Picture['leadingSign'],
    hasCurrency: currency === '$',
    groups,
    hasPoint: point === '.',
    scale: fraction.length,
    precision: groups.join('').length + fraction.length,
    trailingSign: trailingSign as Picture['trailingSign'],
  };
}
