import { columnsOf, type Catalog } from '../../catalog/catalog';
import type { CreateTable } from '../../parser/syntax/command';

/** Spells out CREATE TABLE LIKE. The comment, the properties and the location of the original are not copied. */
export async function withCopiedDefinition(command: CreateTable, catalog: Catalog): Promise<CreateTable> {
  if (!command.like) return command;
  const original = await catalog.relation(command.like);
  const columns = columnsOf(original);
  if (original.kind !== 'table') return { ...command, columns };
  const { partitionColumns, bucketing } = original;
  const options = command.options.length > 0 ? command.options : original.options;
  return { ...command, columns, partitionColumns, bucketing, options, provider: command.provider ?? original.provider };
}
