import { SqlError } from '../../../errors/sql-error';
import { ORC_CODEC } from '../../../settings/definitions/orc';
import { structType } from '../../../types/data-type';
import type { CopyRecipe, WriteRequest } from '../../file-format';
import { rowRecipe } from '../../row-recipe';
import { COMPRESSIONS, type Compression } from '../metadata';
import { encodeFile } from './encode-file';
import { typeEntries } from './type-entries';

/** A stripe is held in memory, so `orc.stripe.size` can only lower this. */
const STRIPE_BYTES = 64 * 2 ** 20;

function compressionOf({ options, runner }: WriteRequest): Compression {
  const given = options.text('compression', 'orc.compress') ?? runner.settings.get(ORC_CODEC);
  const name = given.toLowerCase() === 'uncompressed' ? 'none' : given.toLowerCase();
  const compression = COMPRESSIONS.find((candidate) => candidate === name);
  if (compression) return compression;
  const detail = `ORC cannot be written with '${given}'. The codecs are ${COMPRESSIONS.join(', ')}.`;
  throw new SqlError('CODEC_NOT_AVAILABLE.WITH_AVAILABLE_CODECS_SUGGESTION', detail);
}

export function writeOrc(request: WriteRequest): CopyRecipe {
  const compression = compressionOf(request);
  const rowType = structType(request.schema);
  // Refuses a type before the query runs.
  typeEntries(rowType);
  const stripeBytes = Math.min(request.options.integer('orc.stripe.size', STRIPE_BYTES), STRIPE_BYTES);
  const extension = compression === 'none' ? '.orc' : `.${compression}.orc`;
  return rowRecipe(request, extension, (batches) => encodeFile(batches, { rowType, compression, stripeBytes }));
}
