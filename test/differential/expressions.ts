// Random operators and casts. Operands mostly suit their operator, and sometimes do not, to try the coercion rules.
import type { Random } from './random';
import { ALL_SAMPLES, SAMPLES, Table, valueOf, type Sample } from './samples';

const { tinyint, smallint, int, bigint, float, double, money, whole, fine, numeral } = SAMPLES;
export const INTEGERS = [tinyint, smallint, int, bigint];
export const NUMBERS = [...INTEGERS, float, double, money, whole, fine];
const INSTANTS = [SAMPLES.date, SAMPLES.timestamp, SAMPLES.local];
const INTERVALS = [SAMPLES.months, SAMPLES.micros];
const TEXTS = [SAMPLES.string, numeral, SAMPLES.dateText];
export const ORDERED = ALL_SAMPLES.filter((sample) => sample !== SAMPLES.map);
const FAMILIES = [
  NUMBERS,
  [...NUMBERS, numeral],
  [...INSTANTS, SAMPLES.dateText],
  TEXTS,
  ...ORDERED.map((sample) => [sample]),
];

export class Expressions {
  constructor(
    private readonly random: Random,
    private readonly table: Table,
  ) {}

  leaf(samples: readonly Sample[]): string {
    const { random } = this;
    const sample = random.pick(random.chance(0.03) ? ALL_SAMPLES : samples);
    return random.chance(0.75) ? this.table.column(sample) : valueOf(sample, random, 0.2);
  }

  number(depth: number): string {
    const { random } = this;
    const inner = () => this.number(depth - 1);
    if (depth <= 0) return this.leaf(random.chance(0.1) ? [numeral] : NUMBERS);
    return random.oneOf(
      () => `(${inner()} ${random.pick(['+', '-', '*'])} ${inner()})`,
      () => `(${inner()} ${random.pick(['+', '*', '/', '%'])} ${inner()})`,
      () => `try_${random.pick(['add', 'subtract', 'multiply', 'divide', 'mod'])}(${inner()}, ${inner()})`,
      () => `(${this.leaf(INTEGERS)} ${random.pick(['div', '&', '|', '^'])} ${this.leaf(INTEGERS)})`,
      () => `${random.pick(['-', 'abs'])}(${inner()})`,
      () => `${random.pick(['CAST', 'TRY_CAST'])}(${inner()} AS ${random.pick(NUMBERS).sql})`,
      () => this.choice(inner, depth),
    );
  }

  private time(): string {
    const { random } = this;
    return random.oneOf(
      () => `(${this.leaf(INSTANTS)} ${random.pick(['+', '-'])} ${this.leaf(INTERVALS)})`,
      () => `(${this.leaf(INSTANTS)} - ${this.leaf(INSTANTS)})`,
      () => `(${this.leaf([SAMPLES.date])} ${random.pick(['+', '-'])} ${this.leaf([int, smallint])})`,
      () => `(${this.leaf(INTERVALS)} ${random.pick(['*', '/'])} ${this.leaf(NUMBERS)})`,
    );
  }

  condition(depth: number): string {
    const { random } = this;
    const family = random.pick(FAMILIES);
    const value = () => (family === NUMBERS ? this.number(depth - 1) : this.leaf(family));
    const inner = () => this.condition(depth - 1);
    const simple = [
      () => `(${value()} ${random.pick(['=', '<>', '<', '<=', '>', '>=', '<=>'])} ${value()})`,
      () => `(${value()} ${random.pick(['IN', 'NOT IN'])} (${random.some(1, 3, value).join(', ')}))`,
      () => `(${value()} BETWEEN ${value()} AND ${value()})`,
      () => `(${value()} IS ${random.pick(['NULL', 'NOT NULL'])})`,
      () =>
        `(${this.leaf(TEXTS)} ${random.pick(['LIKE', 'ILIKE'])} ${random.pick(["'a%'", "'_'", "'%1%'", this.leaf(TEXTS)])})`,
    ];
    const compound = [() => `(${inner()} ${random.pick(['AND', 'OR'])} ${inner()})`, () => `(NOT ${inner()})`];
    return random.oneOf(...simple, ...(depth > 1 ? compound : []));
  }

  private choice(value: () => string, depth: number): string {
    const { random } = this;
    return random.oneOf(
      () => `CASE WHEN ${this.condition(depth - 1)} THEN ${value()} ${random.chance(0.7) ? `ELSE ${value()} ` : ''}END`,
      () => `${random.pick(['coalesce', 'nullif', 'greatest', 'least', 'array'])}(${value()}, ${value()})`,
    );
  }

  any(depth: number): string {
    const { random } = this;
    const family = random.pick(FAMILIES);
    const cast = (value: string, to: Sample) => `${random.pick(['CAST', 'TRY_CAST'])}(${value} AS ${to.sql})`;
    return random.oneOf(
      () => this.number(depth),
      () => this.number(1),
      () => this.condition(depth),
      () => this.time(),
      () => this.choice(() => this.leaf(family), depth),
      () => cast(this.leaf(family), random.pick(family)),
      () => cast(this.leaf(ALL_SAMPLES), random.pick([...NUMBERS, ...INSTANTS, ...INTERVALS, SAMPLES.boolean])),
      () => cast(this.leaf(TEXTS), random.pick(ALL_SAMPLES)),
      () => cast(random.chance(0.5) ? this.leaf(ALL_SAMPLES) : this.number(1), SAMPLES.string),
    );
  }
}

export function expressionStatement(random: Random): string {
  const table = new Table(random, 't');
  const value = new Expressions(random, table).any(1 + random.below(2));
  return `SELECT id, ${value} FROM ${table.sql()}`;
}
