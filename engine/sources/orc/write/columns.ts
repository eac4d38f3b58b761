import { notImplemented } from '../../../errors/sql-error';
import type { DataType } from '../../../types/data-type';
import { floorDiv, MICROS_PER_SECOND } from '../../../values/calendar';
import type { Row, Value } from '../../../values/value';
import { baseSeconds, instantWriter, machineZone } from '../calendar';
import { zigzag } from './runs';
import type { ColumnStreams, StripeBuilder } from './stripe';

export type ValueWriter = (value: Value) => void;

/** Two or more trailing zeros are taken off, and the low three bits hold one less than their count. */
function packNanos(nanos: number): number {
  if (nanos === 0) return 0;
  let [digits, zeros] = [nanos, 0];
  for (; digits % 10 === 0; digits /= 10) zeros++;
  return zeros < 2 ? 8 * nanos : 8 * digits + zeros - 1;
}

function timestampWriter(column: ColumnStreams): ValueWriter {
  const [data, fractions] = [column.integers('data', 'signed'), column.integers('secondary', 'unsigned')];
  const [base, toStored] = [baseSeconds(machineZone()), instantWriter(machineZone())];
  return (value) => {
    const whole = floorDiv(value as bigint, MICROS_PER_SECOND);
    const nanos = 1000 * Number((value as bigint) - whole * MICROS_PER_SECOND);
    const seconds = toStored(Number(whole));
    // Readers take one off a negative second that has milliseconds, so nothing stored reads as the second before 1970.
    const isRoundedUp = seconds < 0 && nanos > 999_999;
    if (isRoundedUp && seconds === -1) {
      throw notImplemented('timestamps from 1969-12-31 23:59:59.001 to .999999 UTC in ORC, which cannot hold them');
    }
    data.add(seconds + (isRoundedUp ? 1 : 0) - base);
    fractions.add(packNanos(nanos));
  };
}

function floatWriter(column: ColumnStreams, cell: Float32Array | Float64Array): ValueWriter {
  const [data, bytes] = [column.plain('data'), new Uint8Array(cell.buffer)];
  return (value) => {
    cell[0] = value as number;
    data.bytes(bytes);
  };
}

function listWriter(column: ColumnStreams, writeElement: ValueWriter): ValueWriter {
  const lengths = column.integers('length', 'unsigned');
  return (value) => {
    lengths.add((value as Row).length);
    for (const element of value as Row) writeElement(element);
  };
}

function fieldsWriter(stripe: StripeBuilder, types: readonly DataType[]): ValueWriter {
  const writers = types.map((type) => columnWriter(stripe, type));
  return (value) => {
    for (let index = 0; index < writers.length; index++) writers[index]((value as Row)[index]);
  };
}

function presentWriter(stripe: StripeBuilder, column: ColumnStreams, type: DataType): ValueWriter {
  switch (type.kind) {
    case 'boolean': {
      const data = column.bits('data');
      return (value) => data.add(value as boolean);
    }
    case 'tinyint': {
      const data = column.bytes('data');
      return (value) => data.add(value as number);
    }
    case 'float':
      return floatWriter(column, new Float32Array(1));
    case 'double':
      return floatWriter(column, new Float64Array(1));
    case 'string':
    case 'binary': {
      const [data, lengths] = [column.plain('data'), column.integers('length', 'unsigned')];
      return (value) => {
        if (typeof value === 'string') return lengths.add(data.text(value));
        data.bytes(value as Uint8Array);
        lengths.add((value as Uint8Array).length);
      };
    }
    case 'decimal': {
      const [data, scales] = [column.plain('data'), column.integers('secondary', 'signed')];
      return (value) => {
        data.varint(zigzag(value as bigint));
        scales.add(type.scale);
      };
    }
    case 'timestamp':
      return timestampWriter(column);
    case 'array':
      return listWriter(column, columnWriter(stripe, type.element));
    case 'map':
      return listWriter(column, fieldsWriter(stripe, [type.key, type.value]));
    case 'struct':
      return fieldsWriter(
        stripe,
        type.fields.map((inner) => inner.type),
      );
    default: {
      const data = column.integers('data', 'signed');
      return (value) => data.add(value as number | bigint);
    }
  }
}

/** Adds a column, and those inside it, to a stripe. */
export function columnWriter(stripe: StripeBuilder, type: DataType): ValueWriter {
  const column = stripe.addColumn();
  const present = column.bits('present');
  const write = presentWriter(stripe, column, type);
  return (value) => {
    present.add(value !== null);
    if (value === null) column.hasNull = true;
    else write(value);
  };
}
