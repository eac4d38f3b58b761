import { loadCodec, type BlockCodec } from '../codecs';
import { asBuffer } from '../codecs/block-codec';
import { decompressLzo } from '../codecs/lzo';
import type { Compression } from './metadata';

/** A chunk starts with twice its length, plus one if it is stored as it is. */
export const CHUNK_HEADER_BYTES = 3;
export const LARGEST_CHUNK = 2 ** 23;

/** Undefined for a file without compression, whose streams are not cut into chunks. */
export async function codecOf(compression: Compression): Promise<BlockCodec | undefined> {
  if (compression === 'none') return undefined;
  // A chunk that does not shrink is stored as it is, so a valid LZO file needs no compressor.
  return compression === 'lzo' ? { compress: asBuffer, decompress: decompressLzo } : loadCodec(compression);
}
