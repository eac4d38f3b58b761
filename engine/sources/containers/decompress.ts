import { promisify } from 'node:util';
import { gunzip, inflate, inflateRaw } from 'node:zlib';
import { SqlError } from '../../errors/sql-error';
import { CONTAINER_BLOCK_BYTES } from '../../limits/containers';
import { limitExceeded } from '../../limits/limit';
import { loadCodec, type CodecName } from '../codecs';
import { Damage } from './byte-source';

export type Decompressor = (bytes: Buffer) => Promise<Buffer>;

function explained(decompress: Decompressor): Decompressor {
  return (bytes) =>
    decompress(bytes).catch((cause: unknown) => {
      if (cause instanceof SqlError) throw cause;
      if ((cause as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') throw limitExceeded(CONTAINER_BLOCK_BYTES);
      throw new Damage('its compressed data is damaged, or a block is too large', { cause });
    });
}

/** These run off the event loop. */
export function zlibDecompressor(framing: 'raw' | 'zlib' | 'gzip'): Decompressor {
  const run = promisify({ raw: inflateRaw, zlib: inflate, gzip: gunzip }[framing]);
  return explained((bytes) => run(bytes, { maxOutputLength: CONTAINER_BLOCK_BYTES.maximum }));
}

export function blockDecompressor(name: CodecName, mostBytes: number = CONTAINER_BLOCK_BYTES.maximum): Decompressor {
  return explained(async (bytes) => (await loadCodec(name)).decompress(bytes, mostBytes));
}
