import { isUtf8 } from 'node:buffer';
import { quoteName } from '../../errors/names';
import { notImplemented, SqlError } from '../../errors/sql-error';
import type { DataType, DecimalType } from '../../types/data-type';
import { typeSql } from '../../types/type-names';
import { daysFromMicros } from '../../values/calendar';
import { parseTimestamp, parseTimestampNtz } from '../../values/datetime-parse';
import { fitsPrecision } from '../../values/decimal';
import { parseDecimalText, parseFloating, parseInteger, unscaledOf } from '../../values/number-parse';
import type { Value } from '../../values/value';
import type { Zone } from '../../values/zone';
import type { Cell, RemoteColumn } from './dialect';

/** Gives undefined for a value that the type cannot hold. */
type Decode = (cell: NonNullable<Cell>) => Value | undefined;

const BITS = { tinyint: 8, smallint: 16, int: 32, bigint: 64 };
const TRUTH = /^(?:(t|true|1)|f|false|0)$/i;
/** The engine's parsers also take a year alone or a time alone, and ignore what follows a date. */
const DATE_FIRST = /^\d{4,6}-\d\d-\d\d(?:[ T]\d.*(?<!BC))?$/;
const SHOWN_CHARACTERS = 60;

function fromText(parse: (text: string) => Value | undefined): Decode {
  return (cell) => (typeof cell === 'object' ? undefined : parse(String(cell)));
}

function integer(text: string, bits: number): Value | undefined {
  const value = parseInteger(text.replace(/\.0*$/, ''), bits, false);
  return value === undefined || bits === 64 ? value : Number(value);
}

function decimal(text: string, { precision, scale }: DecimalType): bigint | undefined {
  const parsed = parseDecimalText(text);
  const unscaled = parsed && unscaledOf(parsed, scale);
  return unscaled !== undefined && fitsPrecision(unscaled, precision) ? unscaled : undefined;
}

function localTime(text: string): bigint | undefined {
  return DATE_FIRST.test(text) ? parseTimestampNtz(text) : undefined;
}

function string(cell: NonNullable<Cell>): string | undefined {
  if (cell instanceof Uint8Array) return isUtf8(cell) ? Buffer.from(cell).toString() : undefined;
  return typeof cell === 'object' ? undefined : String(cell);
}

function decoderOf(type: DataType, zone: Zone): Decode {
  switch (type.kind) {
    case 'boolean':
      return fromText((text) => (TRUTH.test(text) ? TRUTH.exec(text)?.[1] !== undefined : undefined));
    case 'tinyint':
    case 'smallint':
    case 'int':
    case 'bigint':
      return fromText((text) => integer(text, BITS[type.kind]));
    case 'float':
    case 'double': {
      const parse = fromText((text) => parseFloating(text, type.kind));
      return (cell) => (typeof cell === 'number' ? cell : parse(cell));
    }
    case 'decimal':
      return fromText((text) => decimal(text, type));
    case 'string': {
      if (type.bound?.kind !== 'char') return string;
      const { length } = type.bound;
      return fromText((text) => text + ' '.repeat(Math.max(0, length - [...text].length)));
    }
    case 'binary':
      return (cell) => (cell instanceof Uint8Array ? cell : typeof cell === 'string' ? Buffer.from(cell) : undefined);
    case 'date':
      return fromText((text) => {
        const local = localTime(text);
        return local === undefined ? undefined : daysFromMicros(local);
      });
    case 'timestamp':
      return fromText((text) => (DATE_FIRST.test(text) ? parseTimestamp(text, zone) : undefined));
    case 'timestamp_ntz':
      return fromText(localTime);
    case 'array': {
      const decode = decoderOf(type.element, zone);
      return (cell) => {
        if (!Array.isArray(cell)) return undefined;
        const elements = cell.map((element: Cell) => (element === null ? null : decode(element)));
        return elements.includes(undefined) ? undefined : (elements as Value[]);
      };
    }
    default:
      throw notImplemented(`reading a JDBC column as ${typeSql(type)}`);
  }
}

/** Reads a column as `type`. A value that does not fit is an error, never NULL. */
export function cellDecoder({ name, normalize }: RemoteColumn, type: DataType, zone: Zone): (cell: Cell) => Value {
  const decode = decoderOf(type, zone);
  return (cell) => {
    const normal = cell !== null && normalize ? normalize(cell) : cell;
    const value = normal === null ? null : decode(normal);
    if (value !== undefined) return value;
    const shown = cell instanceof Uint8Array ? 'bytes' : `'${String(cell).slice(0, SHOWN_CHARACTERS)}'`;
    throw new SqlError(
      'CAST_INVALID_INPUT',
      `The remote column ${quoteName(name)} holds ${shown}, which ${typeSql(type)} cannot. ` +
        'The option customSchema can give it another type.',
    );
  };
}
