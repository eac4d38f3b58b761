import { fieldWriter } from '../../functions/documents/field-writer';
import { jsonOptions } from '../../records/json/options';
import { JsonWriter } from '../../records/json/writer';
import type { CopyRecipe, WriteRequest } from '../file-format';
import { copyLines } from '../records/write-lines';

export function writeJson({ schema, values, options: given, runner: { settings } }: WriteRequest): CopyRecipe {
  const options = jsonOptions(given, settings);
  const writer = new JsonWriter(given, settings, fieldWriter(options, settings));
  return copyLines('json', writer.record(schema, values), undefined, given, options);
}
