import { fieldWriter } from '../../functions/documents/field-writer';
import { csvOptions } from '../../records/csv/options';
import { csvLine, headerLine } from '../../records/csv/writer';
import { typed } from '../../sql/build';
import type { CopyRecipe, WriteRequest } from '../file-format';
import { copyLines } from '../records/write-lines';

export function writeCsv({ schema, values, options: given, runner: { settings } }: WriteRequest): CopyRecipe {
  const options = csvOptions(given, settings);
  const operands = schema.map(({ type }, index) => typed(values[index], type));
  const line = csvLine(operands, given, options, fieldWriter(options, settings));
  const names = schema.map(({ name }) => name);
  const header = options.hasHeader ? headerLine(names, given.flag('quoteAll', false), options) : undefined;
  return copyLines('csv', line, header, given, options);
}
