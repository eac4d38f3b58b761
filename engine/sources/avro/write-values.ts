// The Avro schema of a table's columns, and their values as avsc takes them.
import { quoteName } from '../../errors/names';
import { SqlError } from '../../errors/sql-error';
import type { DataType, Field } from '../../types/data-type';
import { floorDiv } from '../../values/calendar';
import { powerOfTen } from '../../values/decimal';
import { qualifierOf } from '../../values/interval-units';
import type { Row, Value } from '../../values/value';
import { bytesNeeded, bytesOfInteger, checkModern } from '../containers/stored-values';
import { fieldKey, type Datum } from './datum-codec';

/** Hive's SerDe and Spark's source spell some types differently. */
export type Flavor = 'spark' | 'hive';

export interface Encoding {
  /** As JSON. */
  readonly schema: unknown;
  datumOf(value: Value): Datum;
}

const plain = (schema: unknown): Encoding => ({ schema, datumOf: (value) => value as Datum });

export function recordEncoding(fields: readonly Field[], name: string, namespace: string, flavor: Flavor): Encoding {
  const inner = namespace === '' ? name : `${namespace}.${name}`;
  const encodings = fields.map((field) => {
    if (/^[\p{L}_][\p{L}\d_]*$/u.test(field.name)) return nullable(field.type, field.name, inner, flavor);
    const detail = `Avro cannot hold the name ${quoteName(field.name)}: it takes only letters, digits and underscores.`;
    throw new SqlError('INVALID_COLUMN_NAME_AS_PATH', detail);
  });
  const described = fields.map((field, index) =>
    flavor === 'hive'
      ? { name: field.name.toLowerCase(), type: encodings[index].schema, default: null }
      : { name: field.name, type: encodings[index].schema },
  );
  const keys = fields.map((_, index) => fieldKey(index));
  return {
    schema: { type: 'record', name, ...(namespace !== '' && { namespace }), fields: described },
    datumOf(row) {
      const record: Record<string, Datum> = {};
      keys.forEach((key, index) => (record[key] = encodings[index].datumOf((row as Row)[index])));
      return record;
    },
  };
}

function nullable(type: DataType, name: string, namespace: string, flavor: Flavor): Encoding {
  if (type.kind === 'void') return plain('null');
  const { schema, datumOf } = present(type, name, namespace, flavor);
  return {
    schema: flavor === 'hive' ? ['null', schema] : [schema, 'null'],
    datumOf: (value) => (value === null ? null : datumOf(value)),
  };
}

function present(type: DataType, name: string, namespace: string, flavor: Flavor): Encoding {
  switch (type.kind) {
    case 'tinyint':
    case 'smallint':
      return plain('int');
    case 'bigint':
      return plain('long');
    case 'string': {
      const bound = flavor === 'hive' ? type.bound : undefined;
      const schema = bound ? { type: 'string', logicalType: bound.kind, maxLength: bound.length } : 'string';
      return { schema, datumOf: (text) => Buffer.from(text as string) };
    }
    case 'binary':
      return { schema: 'bytes', datumOf: (bytes) => Buffer.from(bytes as Uint8Array) };
    case 'decimal': {
      const logical = { logicalType: 'decimal', precision: type.precision, scale: type.scale };
      const size = bytesNeeded(powerOfTen(type.precision) - 1n);
      const stored =
        flavor === 'hive'
          ? { type: 'bytes' }
          : { type: 'fixed', name: 'fixed', namespace: `${namespace}.${name}`, size };
      return { schema: { ...stored, ...logical }, datumOf: (unscaled) => bytesOfInteger(unscaled as bigint, size) };
    }
    case 'date': {
      const schema = { type: 'int', logicalType: 'date' };
      return flavor === 'hive' ? { schema, datumOf: (days) => checkModern(days as number) } : plain(schema);
    }
    case 'timestamp':
      if (flavor === 'spark') return plain({ type: 'long', logicalType: 'timestamp-micros' });
      return {
        schema: { type: 'long', logicalType: 'timestamp-millis' },
        datumOf: (micros) => floorDiv(checkModern(micros as bigint), 1000n),
      };
    case 'timestamp_ntz':
      return plain({ type: 'long', logicalType: 'local-timestamp-micros' });
    case 'year_month_interval':
    case 'day_time_interval':
      return plain({
        type: type.kind === 'year_month_interval' ? 'int' : 'long',
        'spark.sql.catalyst.type': `interval ${qualifierOf(type).toLowerCase()}`,
      });
    case 'array': {
      const { schema, datumOf } = nullable(type.element, name, namespace, flavor);
      return {
        schema: { type: 'array', items: schema },
        datumOf: (items) => (items as Row).map((item) => ({ f0: datumOf(item) })),
      };
    }
    case 'map': {
      if (type.key.kind !== 'string') {
        throw new SqlError(
          'UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE',
          `Avro cannot hold ${quoteName(name)}: a map's keys must be strings.`,
        );
      }
      const { schema, datumOf } = nullable(type.value, name, namespace, flavor);
      return {
        schema: { type: 'map', values: schema },
        datumOf: (entries) =>
          (entries as Row[]).map(([key, value]) => ({ f0: Buffer.from(key as string), f1: datumOf(value) })),
      };
    }
    case 'struct':
      return recordEncoding(type.fields, name, namespace, flavor);
    default:
      return plain(type.kind);
  }
}
