import { isUtf8 as isValidUtf8 } from 'node:buffer';
import { SqlError } from '../../errors/sql-error';

/** Takes a file's bytes in order, then undefined. Gives undefined for bytes that the encoding does not have. */
export type Decoder = (bytes: Buffer | undefined) => string | undefined;

const UTF_16_MARKS = new Map([
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
]);

export function isUtf8(encoding: string | undefined): boolean {
  return encoding === undefined || /^utf-?8$/i.test(encoding);
}

/** Where the last whole character ends. */
function lastBoundary(bytes: Buffer): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes[bytes.length - back];
    if (byte >= 0xc0) return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/** Several times faster than a streaming TextDecoder. */
function utf8Decoder(): Decoder {
  let held: Buffer = Buffer.alloc(0);
  return (bytes) => {
    const all = bytes && held.length > 0 ? Buffer.concat([held, bytes]) : (bytes ?? held);
    const whole = bytes ? all.subarray(0, lastBoundary(all)) : all;
    held = all.subarray(whole.length);
    return isValidUtf8(whole) ? whole.toString() : undefined;
  };
}

function unicodeDecoder(label: string): Decoder {
  const decoder = new TextDecoder(label, { fatal: true, ignoreBOM: true });
  return (bytes) => {
    try {
      return decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      return undefined;
    }
  };
}

async function legacyDecoder(encoding: string): Promise<Decoder> {
  const { default: iconv } = await import('iconv-lite');
  if (!iconv.encodingExists(encoding) || /^(base64|hex|binary)$/i.test(encoding)) {
    throw new SqlError(
      'INVALID_PARAMETER_VALUE.CHARSET',
      `The option encoding names an unknown encoding, '${encoding}'.`,
    );
  }
  const decoder = iconv.getDecoder(encoding);
  return (bytes) => {
    const text = (bytes ? decoder.write(bytes) : decoder.end()) ?? '';
    return text.includes('\ufffd') ? undefined : text;
  };
}

/** `start` is the file's first bytes: a byte-order mark tells UTF-16, and its order, if the option does not. */
export async function decoderFor(encoding: string | undefined, start: Buffer): Promise<Decoder> {
  const marked = start.toString('hex', 0, 4) === 'fffe0000' ? undefined : UTF_16_MARKS.get(start.toString('hex', 0, 2));
  if (encoding === undefined) return marked ? unicodeDecoder(marked) : utf8Decoder();
  if (isUtf8(encoding)) return utf8Decoder();
  const order = /^utf-?16(le|be)?$/i.exec(encoding);
  if (!order) return legacyDecoder(encoding);
  return unicodeDecoder(order[1] ? `utf-16${order[1]}` : (marked ?? 'utf-16be'));
}
