import fc from 'fast-check';
import type { DataType } from '../../../engine/types/data-type';
import { INTEGRAL_BITS } from '../../../engine/types/predicates';
import { formatDate, formatTimestampNtz } from '../../../engine/values/datetime-format';
import type { Value } from '../../../engine/values/value';

/** Integers of every size up to `most`, with the ends and the neighbours of powers of two and ten. */
function integers(most: bigint): fc.Arbitrary<bigint> {
  const bits = most.toString(2).length;
  const anySize = fc.nat(bits).chain((size) => fc.bigInt(0n, 1n << BigInt(size)));
  const nearPower = fc
    .tuple(fc.constantFrom(2n, 10n), fc.nat(bits), fc.bigInt(-5n, 5n))
    .map(([base, exponent, step]) => base ** BigInt(exponent) + step);
  return fc
    .tuple(fc.oneof(anySize, nearPower, fc.constant(most)), fc.constantFrom(1n, -1n))
    .map(([size, sign]) => (size > most ? size % most : size) * sign);
}

const doubles: fc.Arbitrary<number> = fc.oneof(
  fc.double(),
  fc.constantFrom(NaN, Infinity, -Infinity, -0, 1e7, 1e-3, 1e-4, 2e-5, 201696.875, 3.4028235e38, 3.4028236e38),
  integers(2n ** 65n).map(Number),
  fc.tuple(integers(2n ** 24n), fc.nat(70)).map(([mantissa, shift]) => Number(mantissa) / 2 ** shift),
  fc.tuple(integers(10n ** 17n), fc.nat(20)).map(([digits, scale]) => Number(`${digits}e-${scale}`)),
  fc.tuple(fc.integer(), fc.nat(8)).map(([digits, scale]) => Number(`${digits}5e-${scale}`)),
);

/** Around the two changes of clocks in Los Angeles in 2020, and anywhere within 250,000 years. */
const micros: fc.Arbitrary<bigint> = fc.oneof(
  integers(8n * 10n ** 18n),
  fc
    .tuple(fc.constantFrom(1583625600n, 1604188800n), fc.bigInt(0n, 48n))
    .map(([day, step]) => (day + step * 900n) * 10n ** 6n),
);

const days: fc.Arbitrary<number> = integers(90_000_000n).map(Number);

const wellFormed: fc.Arbitrary<string> = fc.oneof(
  doubles.map(String),
  integers(10n ** 40n).map(String),
  fc.tuple(integers(10n ** 20n), fc.stringMatching(/^[0459]{0,24}$/)).map((parts) => parts.join('.')),
  days.map(formatDate),
  fc
    .tuple(micros.map(formatTimestampNtz), fc.constantFrom('', '', 'Z', '+05:30', '-17:59', ' PST', '999'))
    .map((parts) => parts.join('')),
  fc.constantFrom(
    'true',
    'No',
    'y',
    '0',
    '',
    'inf',
    '0x1p3',
    '2021-02-29',
    '0000-1-1',
    '2020-01-01 24:00:00',
    '1 2:3:4',
  ),
);

/** Valid text for some type, as it is or with one character put in. */
const strings: fc.Arbitrary<string> = fc.oneof(
  wellFormed,
  fc
    .tuple(
      wellFormed,
      fc.oneof(fc.constantFrom(0, 99), fc.nat(20)),
      fc.constantFrom(...' \t\n\x7f+-._eTd:0\u0661\u00a0'),
    )
    .map(([text, at, extra]) => text.slice(0, at) + extra + text.slice(at)),
);

function present(type: DataType): fc.Arbitrary<Value> {
  switch (type.kind) {
    case 'void':
      return fc.constant(null);
    case 'boolean':
      return fc.boolean();
    case 'tinyint':
    case 'smallint':
    case 'int':
    case 'bigint': {
      const bound = 1n << BigInt(INTEGRAL_BITS[type.kind] - 1);
      const values = fc.oneof({ arbitrary: integers(bound - 1n), weight: 20 }, fc.constant(-bound));
      return type.kind === 'bigint' ? values : values.map(Number);
    }
    case 'float':
      return doubles.map(Math.fround);
    case 'double':
      return doubles;
    case 'decimal':
      return integers(10n ** BigInt(type.precision) - 1n);
    case 'string':
      return strings;
    case 'binary':
      return fc.oneof(
        fc.uint8Array(),
        strings.map((text) => Buffer.from(text)),
      );
    case 'date':
      return days;
    case 'timestamp':
    case 'timestamp_ntz':
      return micros;
    case 'year_month_interval':
      return present({ kind: 'int' });
    case 'day_time_interval':
      return present({ kind: 'bigint' });
    case 'calendar_interval':
      return fc.record({ months: fc.integer(), days: fc.integer(), micros });
    case 'array':
      return fc.array(valuesOf(type.element), { maxLength: 3 });
    case 'map':
      return fc.array(fc.tuple(present(type.key), valuesOf(type.value)), { maxLength: 1 });
    case 'struct':
      return fc.tuple(...type.fields.map((field) => valuesOf(field.type)));
  }
}

/** Values of a type, with NULL and many edge cases among them. */
export function valuesOf(type: DataType): fc.Arbitrary<Value> {
  return fc.option(present(type), { freq: 15 });
}
