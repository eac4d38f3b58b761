// From what avsc decodes to the values of a table's columns.
import { quoteName } from '../../errors/names';
import { notImplemented } from '../../errors/sql-error';
import type { DataType, Field } from '../../types/data-type';
import { INTEGRAL_BITS } from '../../types/predicates';
import { typeSql } from '../../types/type-names';
import type { Row, Value } from '../../values/value';
import { Damage } from '../containers/byte-source';
import { checkModern, fitDecimal, integerOfBytes, utf8Text } from '../containers/stored-values';
import { chosenBranch, fieldKey, type Datum, type DatumRecord } from './datum-codec';
import { presentBranches, type AvroField, type AvroType } from './schema';
import { sparkTypeOf } from './spark-types';

type Reader = (datum: Datum) => Value;

export interface Matching {
  readonly sameName: (left: string, right: string) => boolean;
  readonly isPositional: boolean;
  readonly hasLegacyCalendar: boolean;
  readonly namesWithFallback: readonly string[];
}

/** A field that the file lacks is NULL. `positions` are those of `fields` in their struct or table. */
export function recordReader(
  stored: readonly AvroField[],
  fields: readonly Field[],
  matching: Matching,
  positions: readonly number[] = [...fields.keys()],
): (datum: Datum) => Row {
  const readers = fields.map(({ name, type }, index): Reader => {
    const matches = [...stored.keys()].filter((at) =>
      matching.isPositional ? at === positions[index] : matching.sameName(stored[at].name, name),
    );
    if (matches.length > 1) throw new Damage(`more than one of its fields matches ${quoteName(name)}`);
    if (matches.length === 0) {
      if (!matching.namesWithFallback.some((other) => matching.sameName(other, name))) return () => null;
      throw notImplemented(`the Avro default or aliases of ${quoteName(name)}, which a file lacks`);
    }
    const [key, read] = [fieldKey(matches[0]), valueReader(stored[matches[0]].type, type, name, matching)];
    return (record) => read((record as DatumRecord)[key]);
  });
  return (record) => readers.map((read) => read(record));
}

function valueReader(stored: AvroType, type: DataType, name: string, matching: Matching): Reader {
  const branches = presentBranches(stored);
  if (branches.length === 0) return () => null;
  const read =
    branches.length > 1
      ? choiceReader(branches, type, name, matching)
      : presentReader(branches[0], type, name, matching);
  if (read) return (datum) => (datum === null ? null : read(datum));
  throw new Damage(
    `it holds ${quoteName(name)} as ${typeSql(sparkTypeOf(stored))}, which cannot be read as ${typeSql(type)}`,
  );
}

function choiceReader(
  branches: readonly AvroType[],
  type: DataType,
  name: string,
  matching: Matching,
): Reader | undefined {
  const members = type.kind === 'struct' ? type.fields : undefined;
  if (members && members.length !== branches.length) return undefined;
  const readers = branches.map((branch, index) => valueReader(branch, members?.[index].type ?? type, name, matching));
  return (datum) => {
    const [chosen, inner] = chosenBranch(datum);
    const value = readers[chosen](inner);
    return members ? members.map((_, index) => (index === chosen ? value : null)) : value;
  };
}

function presentReader(stored: AvroType, type: DataType, name: string, matching: Matching): Reader | undefined {
  switch (stored.kind) {
    case 'record':
      return type.kind === 'struct' ? recordReader(stored.fields, type.fields, matching) : undefined;
    case 'array': {
      if (type.kind !== 'array') return undefined;
      const read = valueReader(stored.items, type.element, name, matching);
      return (items) => (items as DatumRecord[]).map((item) => read(item.f0));
    }
    case 'map': {
      if (type.kind !== 'map' || type.key.kind !== 'string') return undefined;
      const read = valueReader(stored.items, type.value, name, matching);
      // The last of a repeated key wins.
      return (entries) => [
        ...new Map((entries as DatumRecord[]).map(({ f0, f1 }) => [utf8Text(f0 as Buffer), read(f1)])),
      ];
    }
    case 'enum':
      if (type.kind !== 'string') return undefined;
      return (index) => stored.symbols[index as number] ?? outOfRange(name);
    default:
      return atomReader(stored, type, name, matching);
  }
}

function outOfRange(name: string): never {
  throw new Damage(`a value of ${quoteName(name)} is out of its type's range`);
}

const unchanged: Reader = (datum) => datum as Value;

function atomReader(stored: AvroType, type: DataType, name: string, matching: Matching): Reader | undefined {
  const natural = sparkTypeOf(stored);
  const checked = <Moment extends number | bigint>(moment: Moment): Moment =>
    matching.hasLegacyCalendar ? checkModern(moment) : moment;
  switch (type.kind) {
    case 'boolean':
    case 'float':
      return natural.kind === type.kind ? unchanged : undefined;
    case 'tinyint':
    case 'smallint':
    case 'int': {
      const bound = 2 ** (INTEGRAL_BITS[type.kind] - 1);
      if (natural.kind !== 'int') return undefined;
      return (datum) =>
        (datum as number) >= -bound && (datum as number) < bound ? (datum as number) : outOfRange(name);
    }
    case 'bigint':
      return natural.kind === 'int' || natural.kind === 'bigint'
        ? (datum) => BigInt(datum as number | bigint)
        : undefined;
    case 'double':
      return ['int', 'float', 'double'].includes(natural.kind) ? unchanged : undefined;
    case 'string':
      return stored.kind === 'string' ? (bytes) => utf8Text(bytes as Buffer) : undefined;
    case 'binary':
      return stored.kind === 'bytes' || stored.kind === 'fixed' ? unchanged : undefined;
    case 'decimal':
      if (natural.kind !== 'decimal' || natural.precision - natural.scale > type.precision - type.scale)
        return undefined;
      return (bytes) => fitDecimal(integerOfBytes(bytes as Buffer), natural.scale, type);
    case 'date':
      return natural.kind === 'date' || natural.kind === 'int' ? (days) => checked(days as number) : undefined;
    case 'timestamp':
    case 'timestamp_ntz': {
      if (natural.kind !== type.kind && (stored.kind !== 'long' || stored.logicalType !== undefined)) return undefined;
      // A long without a logical type counts milliseconds.
      const unit = stored.logicalType?.endsWith('micros') ? 1n : 1000n;
      return (count) => {
        const micros = (count as bigint) * unit;
        return micros === BigInt.asIntN(64, micros) ? checked(micros) : outOfRange(name);
      };
    }
    case 'year_month_interval':
    case 'day_time_interval':
      return natural.kind === type.kind ? unchanged : undefined;
    default:
      return undefined;
  }
}
