import { isAtomic } from '../../types/predicates';
import type { FileFormat } from '../file-format';
import { inferCsvSchema } from './infer-schema';
import { csvOptions } from '../../records/csv/options';
import { readCsv } from './read';
import { writeCsv } from './write';

export const csvFormat: FileFormat = {
  name: 'csv',
  supportsType: isAtomic,
  checkOptions: (options, settings) => void csvOptions(options, settings),
  inferSchema: inferCsvSchema,
  read: readCsv,
  write: writeCsv,
};
