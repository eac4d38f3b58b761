import type { FileFormat } from '../file-format';
import { inferOrcSchema } from './infer-schema';
import { readOrc } from './read/scan';
import { tailOf } from './tail';
import { writeOrc } from './write/recipe';

export const orcFormat: FileFormat = {
  name: 'orc',
  supportsType: (type) => type.kind !== 'calendar_interval' && type.kind !== 'void',
  // Ignoring these would leave in plain text what the user asked to have encrypted.
  checkOptions: (options) => options.refuse('orc', { 'orc.encrypt': undefined, 'orc.mask': undefined }),
  inferSchema: inferOrcSchema,
  checkFile: tailOf,
  read: readOrc,
  write: writeOrc,
};
