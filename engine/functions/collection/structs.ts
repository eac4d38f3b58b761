import { ANY, ANY_ARRAY, ANY_STRUCT, oneOf } from '../../coercion/expected-type';
import { ownName } from '../../plan/display';
import type { Expression, Literal } from '../../plan/expression';
import { isFoldable } from '../../plan/traverse';
import { call, lambda } from '../../sql/build';
import { packStruct, structField } from '../../sql/physical-types';
import { arrayType, field, INT, STRING, structType, type DataType, type StructType } from '../../types/data-type';
import { fold } from '../framework/bind-arguments';
import type { CallSite } from '../framework/definition';
import { mismatch, wrongArgumentCount } from '../framework/errors';
import { repeated } from '../framework/parameters';
import { scalar } from '../framework/scalar';

export const struct = scalar({
  name: 'struct',
  summary: 'Makes a struct of the values. A field is named for its column or alias, or else by its position.',
  parameters: [repeated(ANY)],
  returns: ({ args }) => structType(args.map((arg, i) => field(ownName(arg) ?? `col${i + 1}`, arg.type, arg.nullable))),
  nullable: false,
  lower: packStruct,
  examples: [["struct(7 AS id, 'x')", '{"id":7,"col2":"x"}']],
});

function foldNames(site: CallSite): Expression[] {
  if (site.args.length % 2 === 1) throw wrongArgumentCount(site.name, 'an even number of', site.args.length);
  return site.args.map((arg, index) => {
    if (index % 2 === 1) return arg;
    if (arg.type.kind !== 'string' || !isFoldable(arg)) {
      throw mismatch(site.name, 'CREATE_NAMED_STRUCT_WITHOUT_FOLDABLE_STRING', 'each name must be a constant string.');
    }
    const name = fold(arg, site) as Literal;
    if (name.value === null) throw mismatch(site.name, 'UNEXPECTED_NULL', 'a name cannot be NULL.');
    return name;
  });
}

const isValue = (_: unknown, index: number): boolean => index % 2 === 1;

export const namedStruct = scalar({
  name: 'named_struct',
  summary: 'Makes a struct from names and values in turn.',
  parameters: [repeated(ANY)],
  coerce: foldNames,
  returns: ({ args }) =>
    structType(
      args.filter(isValue).map((arg, i) => field((args[2 * i] as Literal).value as string, arg.type, arg.nullable)),
    ),
  nullable: false,
  lower: (args) => packStruct(args.filter(isValue)),
  examples: [["named_struct('id', 7, 'tag', 'x')", '{"id":7,"tag":"x"}']],
});

function fieldType({ args: [base, index] }: CallSite): DataType {
  const position = (index as Literal).value as number;
  if (base.type.kind !== 'array') return (base.type as StructType).fields[position].type;
  const { type, nullable } = (base.type.element as StructType).fields[position];
  return arrayType(type, nullable || base.type.containsNull);
}

export const getField = scalar({
  name: 'get_field',
  internal: true,
  summary: "Gives a struct's field by position, or that field of each struct in an array.",
  parameters: [oneOf(ANY_STRUCT, ANY_ARRAY), INT, STRING],
  // The name as it was spelt is only for display.
  coerce: ({ args: [base, index, name] }) => [base, { ...(index as Literal), foldedFrom: name }],
  returns: fieldType,
  nullable: ({ args: [base, index] }) =>
    base.nullable || (base.type.kind === 'struct' && base.type.fields[(index as Literal).value as number].nullable),
  display: ([base, name]) => `${base}.${name}`,
  lower([base, index]) {
    const position = index.constant as number;
    if (base.type.kind !== 'array') return structField(base, position);
    return call(
      'list_transform',
      base,
      lambda((element) => structField(element, position)),
    );
  },
  examples: [["named_struct('id', 7).id", '7']],
});
