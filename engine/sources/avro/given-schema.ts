import { SqlError } from '../../errors/sql-error';
import type { SourceOptions } from '../../records/options';
import { Damage } from '../containers/byte-source';
import { parseAvroSchema, type AvroType } from './schema';

/** The schema that an option gives, in the place of the files' own. */
export function givenSchema(options: SourceOptions): AvroType | undefined {
  const text = options.text('avroSchema', 'avro.schema.literal');
  if (text === undefined) return undefined;
  try {
    const schema = parseAvroSchema(text);
    if (schema.kind === 'record') return schema;
  } catch (error) {
    if (!(error instanceof Damage)) throw error;
  }
  throw new SqlError('INVALID_REQUEST', 'avroSchema and avro.schema.literal take the JSON of an Avro record type.');
}

/** The names, at any depth, of the fields that would not simply be NULL in a file that lacks them. */
export function namesWithFallback(type: AvroType | undefined): string[] {
  if (type?.kind === 'array' || type?.kind === 'map') return namesWithFallback(type.items);
  if (type?.kind === 'union') return type.branches.flatMap(namesWithFallback);
  if (type?.kind !== 'record') return [];
  return type.fields.flatMap((field) => [...(field.hasFallback ? [field.name] : []), ...namesWithFallback(field.type)]);
}
