import type { FileFormat } from '../file-format';
import { inferParquetSchema } from './infer-schema';
import { readParquet } from './read';
import { writeParquet } from './write';

export const parquetFormat: FileFormat = {
  name: 'parquet',
  supportsType: (type) => type.kind !== 'calendar_interval',
  checkOptions: (options) =>
    options.refuse('parquet', { datetimeRebaseMode: 'CORRECTED', int96RebaseMode: 'CORRECTED' }),
  inferSchema: inferParquetSchema,
  read: readParquet,
  write: writeParquet,
};
