import { canCast, canStore, canUpCast } from '../../coercion/cast-rules';
import { castNode } from '../../coercion/cast-to';
import { quoteName } from '../../errors/names';
import { SqlError } from '../../errors/sql-error';
import type { Expression } from '../../plan/expression';
import { STORE_ASSIGNMENT_POLICY } from '../../settings/definitions/language';
import type { Settings } from '../../settings/settings';
import { isNull, when } from '../../sql/build';
import { mapInside } from '../../sql/map-inside';
import { nullOf, packStruct, structField } from '../../sql/physical-types';
import type { Sql } from '../../sql/tree';
import { arrayType, mapType, structType, type DataType, type Field, type StructType } from '../../types/data-type';
import { innerTypes, isNested, sameStructure } from '../../types/predicates';
import { asNullable, withoutStringBounds } from '../../types/transform';
import { typeName, typeSql } from '../../types/type-names';
import { storeStep, withinBounds } from './string-bounds';

export function incompatible(subclass: string, detail: string): SqlError {
  return new SqlError(`INCOMPATIBLE_DATA_FOR_TABLE.${subclass}`, detail);
}

/** A value as a table's column stores it. Fields of structs match by position, or by name under BY NAME. */
export function storedAs(value: Expression, column: Field, byName: boolean, settings: Settings): Expression {
  const type = withoutStringBounds(column.type);
  const arranged = byName ? inFieldOrder(value, type, settings) : value;
  checkAssignable(arranged.type, type, [column.name], settings);
  const mode = settings.get(STORE_ASSIGNMENT_POLICY) === 'LEGACY' ? 'legacy' : 'ansi';
  const isReady = !isNested(type) && sameStructure(arranged.type, type);
  return withinBounds(isReady ? arranged : castNode(arranged, type, settings, 'store', mode), column.type);
}

function checkAssignable(from: DataType, to: DataType, path: readonly string[], settings: Settings): void {
  const mismatch = (subclass: string): SqlError =>
    incompatible(subclass, `${quoteName(path)} is ${typeSql(to)}, and cannot take ${typeSql(from)} without a CAST.`);
  if (isNested(from) && from.kind === to.kind) {
    const [sources, targets] = [innerTypes(from), innerTypes(to)];
    if (sources.length < targets.length) throw mismatch('STRUCT_MISSING_FIELDS');
    if (sources.length > targets.length) throw mismatch('EXTRA_STRUCT_FIELDS');
    sources.forEach((source, index) => {
      const inner = to.kind === 'struct' ? [...path, to.fields[index].name] : path;
      checkAssignable(source, targets[index], inner, settings);
    });
    return;
  }
  const policy = settings.get(STORE_ASSIGNMENT_POLICY);
  const allows =
    policy === 'ANSI' ? canStore(from, to) : policy === 'STRICT' ? canUpCast(from, to) : canCast(from, to, false);
  if (!allows) throw mismatch('CANNOT_SAFELY_CAST');
}

function inFieldOrder(value: Expression, target: DataType, settings: Settings): Expression {
  const type = orderedType(value.type, target, settings);
  if (typeName(type) === typeName(value.type)) return value;
  const reorder = (operand: Sql): Sql => orderedValue(operand, value.type, target, settings);
  return storeStep(`arrange as ${typeSql(type)}`, value, asNullable(type), reorder);
}

/** For each of the target's fields, the position of the source's field of that name. */
function fieldPositions(source: StructType, target: StructType, settings: Settings): number[] {
  const positions = target.fields.map(({ name }) => {
    const position = source.fields.findIndex((field) => settings.sameName(field.name, name));
    if (position < 0) throw incompatible('CANNOT_FIND_DATA', `${typeSql(source)} has no field ${quoteName(name)}.`);
    return position;
  });
  if (source.fields.length === positions.length) return positions;
  throw incompatible('EXTRA_STRUCT_FIELDS', `${typeSql(source)} has fields that ${typeSql(target)} lacks.`);
}

function orderedType(source: DataType, target: DataType, settings: Settings): DataType {
  if (!isNested(source) || source.kind !== target.kind) return source;
  if (source.kind === 'struct' && target.kind === 'struct') {
    const fields = fieldPositions(source, target, settings).map((position) => source.fields[position]);
    return structType(
      fields.map((field, index) => ({ ...field, type: orderedType(field.type, target.fields[index].type, settings) })),
    );
  }
  const [first, second] = innerTypes(source).map((inner, index) =>
    orderedType(inner, innerTypes(target)[index], settings),
  );
  return source.kind === 'array' ? arrayType(first) : mapType(first, second);
}

function orderedValue(value: Sql, source: DataType, target: DataType, settings: Settings): Sql {
  if (!isNested(source) || source.kind !== target.kind) return value;
  const [sources, targets] = [innerTypes(source), innerTypes(target)];
  if (source.kind !== 'struct' || target.kind !== 'struct') {
    return mapInside(value, source, (inner, index) => orderedValue(inner, sources[index], targets[index], settings));
  }
  const fields = fieldPositions(source, target, settings).map((position, index) =>
    orderedValue(structField(value, position), sources[position], targets[index], settings),
  );
  return when(isNull(value), nullOf(orderedType(source, target, settings))).otherwise(packStruct(fields));
}
