import { open, type FileHandle } from 'node:fs/promises';
import { notImplemented } from '../../errors/sql-error';
import { checkLimit } from '../../limits/limit';
import { ORC_FOOTER_BYTES } from '../../limits/orc';
import type { BlockCodec } from '../codecs';
import { FileCache } from '../file-cache';
import type { DataFile } from '../file-format';
import { asReadError, unreadable } from '../read-errors';
import { codecOf, LARGEST_CHUNK } from './compression';
import { COMPRESSIONS, decodeMessage, MAGIC, PROLEPTIC_CALENDAR, type Stripe } from './metadata';
import { ByteStream, bytesSource } from './read/byte-stream';
import { storedTree, type StoredType } from './stored-type';

/** What the end of a file says about it. */
export interface Tail {
  readonly root: StoredType;
  readonly columnCount: number;
  readonly stripes: readonly Stripe[];
  readonly rowCount: number;
  readonly codec: BlockCodec | undefined;
  readonly blockSize: number;
  readonly isHybridCalendar: boolean;
}

/** The last byte is the length of the postscript, which lies before it. */
const LONGEST_ENDING = 256;

const tails = new FileCache<Tail>((tail) => 300 * tail.columnCount + 100 * tail.stripes.length);

async function readAt(handle: FileHandle, position: number, length: number): Promise<Buffer> {
  const { buffer, bytesRead } = await handle.read(Buffer.alloc(length), 0, length, position);
  if (bytesRead < length) throw new RangeError('The file has shrunk');
  return buffer;
}

function checkStripes(stripes: readonly Stripe[], rowCount: number, end: number): void {
  const fit = stripes.every((it) => it.offset + it.indexLength + it.dataLength + it.footerLength <= end);
  const total = stripes.reduce((sum, stripe) => sum + stripe.rowCount, 0);
  if (!fit || total !== rowCount || !Number.isSafeInteger(total)) throw new RangeError('The stripes do not add up');
}

async function readTail(handle: FileHandle, { path, size }: DataFile): Promise<Tail> {
  const ending = await readAt(handle, Math.max(0, size - LONGEST_ENDING), Math.min(size, LONGEST_ENDING));
  const postscriptLength = ending[ending.length - 1];
  const postscript = decodeMessage('Postscript', ending.subarray(-1 - postscriptLength, -1));
  // The earliest files have the magic only at their start.
  const magic = postscript.magic || (await readAt(handle, 0, MAGIC.length)).toString();
  const footerStart = size - 1 - postscriptLength - postscript.footerLength;
  if (magic !== MAGIC || footerStart < 0) throw new RangeError('There is no postscript');
  if (postscript.version[0] > 0) throw notImplemented(`version ${postscript.version.join('.')} of ORC, in ${path}`);
  if (postscript.compression >= COMPRESSIONS.length) throw notImplemented(`the ORC codec of ${path}`);
  checkLimit(ORC_FOOTER_BYTES, postscript.footerLength);

  const codec = await codecOf(COMPRESSIONS[postscript.compression]);
  const blockSize = Math.min(postscript.blockSize, LARGEST_CHUNK);
  const stored = await readAt(handle, footerStart, postscript.footerLength);
  const stream = new ByteStream({ read: bytesSource(stored), codec, blockSize }, 0, stored.length);
  const { types, stripes, rowCount, calendar, encryption } = decodeMessage('Footer', stream.rest(ORC_FOOTER_BYTES));
  if (encryption) throw notImplemented(`encrypted ORC columns, in ${path}`);
  checkStripes(stripes, rowCount, footerStart);
  const root = storedTree(types);
  if (root.kind !== 'struct') throw notImplemented(`an ORC file whose rows are not structs, as in ${path}`);
  const isHybridCalendar = calendar !== PROLEPTIC_CALENDAR;
  return { root, columnCount: types.length, stripes, rowCount, codec, blockSize, isHybridCalendar };
}

export function tailOf(file: DataFile): Promise<Tail> {
  return tails.get(file, '', async () => {
    let handle: FileHandle | undefined;
    try {
      handle = await open(file.path);
      return await readTail(handle, file);
    } catch (error) {
      if (!(error instanceof RangeError)) throw asReadError(error, file.path);
      const reason = 'it is not an ORC file, or it is damaged or cut short';
      throw unreadable(file.path, reason, 'CANNOT_READ_FILE_FOOTER', error);
    } finally {
      await handle?.close();
    }
  });
}
