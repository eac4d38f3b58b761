import { randomInt } from 'node:crypto';
import { oneOf } from '../../coercion/expected-type';
import { SqlError } from '../../errors/sql-error';
import { checkLimit } from '../../limits/limit';
import { GENERATED_TEXT } from '../../limits/strings';
import { host } from '../../sql/host';
import { BIGINT, INT, STRING } from '../../types/data-type';
import { constant, optional } from '../framework/parameters';
import { scalar } from '../framework/scalar';
import { XorShiftRandom } from '../math/random-sequences';

const ALPHABET = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

class RandomText extends XorShiftRandom {
  nextText(length: number): string {
    if (length < 0) {
      throw new SqlError('INVALID_PARAMETER_VALUE.LENGTH', `A random string cannot have the length ${length}.`);
    }
    checkLimit(GENERATED_TEXT, length);
    const bytes = Buffer.alloc(length);
    for (let at = 0; at < length; at++) bytes[at] = ALPHABET.charCodeAt(Math.abs(this.nextBits(32) % ALPHABET.length));
    return bytes.toString('latin1');
  }
}

export const randstr = scalar({
  name: 'randstr',
  summary: 'Draws a string of so many letters and digits. A seed makes the sequence repeatable.',
  deterministic: false,
  parameters: [constant(INT), optional(constant(oneOf(INT, BIGINT)))],
  returns: STRING,
  nullable: false,
  javascript: 'always',
  lower(args) {
    const [length, seed = randomInt(2 ** 47)] = args.map((arg) => (arg.constant ?? 0) as number | bigint);
    const source = new RandomText(BigInt(seed));
    return host(STRING, [], () => source.nextText(Number(length)), { volatile: true });
  },
  examples: [['randstr(5, 0)', 'ceV0P']],
});
