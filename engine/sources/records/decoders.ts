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
  if (encoding === undefined) return unicodeDecoder(marked ?? 'utf-8');
  if (isUtf8(encoding)) return unicodeDecoder('utf-8');
  const order = /^utf-?16(le|be)?$/i.exec(encoding);
  if (!order) return legacyDecoder(encoding);
  return unicodeDecoder(order[1] ? `utf-16${order[1]}` : (marked ?? 'utf-16be'));
}
