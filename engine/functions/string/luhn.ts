import { call, lambda, sql, text, when } from '../../sql/build';
import { host } from '../../sql/host';
import { BOOLEAN, STRING } from '../../types/data-type';
import { scalar } from '../framework/scalar';
import { hasNonAscii } from './text-sql';

/** The sum of the digits of twice each digit. */
const DOUBLED = '0246813579';

/** Unicode keeps each script's digits in a run of ten. Those of the first plane never touch another run. */
function digitValue(digit: string): number {
  let value = 0;
  while (/\p{Nd}/u.test(String.fromCharCode(digit.charCodeAt(0) - value - 1))) value++;
  return value;
}

function passesLuhn(value: string): boolean {
  const units = value.split('').reverse();
  if (units.length === 0 || !units.every((unit) => /\p{Nd}/u.test(unit))) return false;
  const terms = units.map(digitValue).map((digit, index) => (index % 2 === 0 ? digit : Number(DOUBLED[digit])));
  return terms.reduce((sum, term) => sum + term) % 10 === 0;
}

export const luhnCheck = scalar({
  name: 'luhn_check',
  summary: 'Tells whether a string of digits has a valid Luhn check digit, as card numbers do.',
  parameters: [STRING],
  returns: BOOLEAN,
  nullable: true,
  javascript: 'sometimes',
  lower([value]) {
    const term = lambda(
      (digit, place) =>
        sql`ascii(${when(sql`${place} % 2 = 0`, sql`${text(DOUBLED)}[ascii(${digit}) - 47]`).otherwise(digit)}) - 48`,
    );
    const sum = call('list_sum', call('list_transform', sql`string_split(reverse(${value}), '')`, term));
    const isDigits = call('regexp_full_match', value, text('[0-9]+'));
    return when(isDigits, sql`${sum} % 10 = 0`)
      .when(hasNonAscii(value), host(BOOLEAN, [value], passesLuhn))
      .otherwise(isDigits);
  },
  examples: [["luhn_check('4242424242424242')", 'true']],
});
