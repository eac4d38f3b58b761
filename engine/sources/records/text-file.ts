import { createReadStream } from 'node:fs';
import { extname } from 'node:path';
import { pipeline } from 'node:stream';
import { createGunzip, createInflate } from 'node:zlib';
import { notImplemented } from '../../errors/sql-error';
import { checkLimit } from '../../limits/limit';
import { RECORD_LENGTH } from '../../limits/sources';
import type { TextOptions } from '../../records/record-options';
import { canceled } from '../../runtime/explain-error';
import { clause, text } from '../../sql/build';
import type { Sql } from '../../sql/tree';
import type { DataFile } from '../file-format';
import { asReadError, MisreadError } from '../read-errors';
import { decoderFor, isUtf8, type Decoder } from './decoders';

/** Parsing this much takes a few milliseconds, after which the event loop gets a turn. */
const CHUNK_BYTES = 64 * 1024;
const BYTE_ORDER_MARK = '\ufeff';
/** Hadoop tells a text file's compression by its name. */
const INFLATERS = new Map([
  ['.gz', createGunzip],
  ['.deflate', createInflate],
]);
const OTHER_COMPRESSIONS = ['.bz2', '.lz4', '.snappy', '.zst', '.zstd'];
/** Well within what DuckDB's readers take by default. */
const LONGEST_PLAIN_LINE = 500_000;

/** Reads a file's text once, and notes whether DuckDB would see the same lines. */
export class TextFile {
  private readonly endings = new Set<string>();
  private isUnusual: boolean;

  constructor(
    private readonly file: DataFile,
    private readonly options: TextOptions,
  ) {
    this.isUnusual = !isUtf8(options.encoding) || options.lineSeparator !== undefined || file.path.endsWith('.deflate');
  }

  /** After `lines`: the one line ending of a file that is plain UTF-8 without a byte-order mark. */
  get plainLineEnding(): string | undefined {
    const [ending = '\n'] = this.endings;
    return this.isUnusual || this.endings.size > 1 || ending === '\r' ? undefined : ending;
  }

  private bytes(): AsyncIterable<Buffer> {
    const { path } = this.file;
    if (OTHER_COMPRESSIONS.includes(extname(path))) throw notImplemented(`the ${extname(path)} compression of ${path}`);
    const source = createReadStream(path, { highWaterMark: CHUNK_BYTES });
    const inflater = INFLATERS.get(extname(path));
    // The pipeline's errors reach whoever iterates over its last stream.
    return inflater ? pipeline(source, inflater({ chunkSize: CHUNK_BYTES }), () => undefined) : source;
  }

  private decoded(decoder: Decoder, bytes: Buffer | undefined): string {
    const chunk = decoder(bytes);
    if (chunk !== undefined) return chunk;
    const reason = `it is not valid ${this.options.encoding ?? 'UTF-8'}. Give its encoding in the option encoding`;
    throw new MisreadError(this.file.path, reason);
  }

  /** Without its mark, UTF-16 of Latin letters is valid UTF-8, with a NUL beside each letter. */
  private checkNotWide(start: Buffer): void {
    if (!/^(?:(?:[ -~]\0){4}|(?:\0[ -~]){4})/.test(start.toString('latin1', 0, 8))) return;
    const order = start[0] === 0 ? 'BE' : 'LE';
    throw new MisreadError(this.file.path, `it seems to be UTF-16${order}. Give its encoding in the option encoding`);
  }

  async *chunks(): AsyncGenerator<string> {
    const { encoding, signal } = this.options;
    let decoder: Decoder | undefined;
    try {
      for await (const bytes of this.bytes()) {
        if (signal?.aborted) throw canceled(signal);
        const isFirst = decoder === undefined;
        if (isFirst && encoding === undefined) this.checkNotWide(bytes);
        decoder ??= await decoderFor(encoding, bytes);
        const chunk = this.decoded(decoder, bytes);
        const hasMark = isFirst && chunk.startsWith(BYTE_ORDER_MARK);
        this.isUnusual ||= hasMark;
        yield hasMark ? chunk.slice(1) : chunk;
      }
      if (decoder) yield this.decoded(decoder, undefined);
    } catch (error) {
      throw asReadError(error, this.file.path);
    }
  }

  /**
   * LF, CRLF and CR all end a line. With `followsFirstEnding`, a CR counts only if the first line ends with one, as in
   * a multi-line CSV file, whose quoted values can hold a CR.
   */
  async *lines(followsFirstEnding: boolean = false): AsyncGenerator<string[]> {
    let separator: string | RegExp | undefined =
      this.options.lineSeparator ?? (followsFirstEnding ? undefined : /\r\n?|\n/);
    let [open, unsplit] = ['', ''];
    const split = (piece: string): string[] => {
      const hasReturn = piece.includes('\r');
      if (hasReturn) for (const ending of piece.match(/\r\n?|\n/g) ?? []) this.endings.add(ending);
      else if (piece.includes('\n')) this.endings.add('\n');
      const [first] = this.endings;
      if (first) separator ??= first === '\n' ? first : first === '\r' ? /[\r\n]/ : /\r?\n/;
      const lines =
        separator === undefined ? [piece] : piece.split(hasReturn || typeof separator === 'string' ? separator : '\n');
      lines[0] = open + lines[0];
      checkLimit(RECORD_LENGTH, lines[0].length);
      this.isUnusual ||= lines[0].length > LONGEST_PLAIN_LINE;
      open = lines.pop() ?? '';
      return lines;
    };
    for await (const chunk of this.chunks()) {
      const piece = unsplit + chunk;
      const end = piece.length - partialSeparatorLength(piece, this.options.lineSeparator ?? '\r\n');
      unsplit = piece.slice(end);
      yield split(piece.slice(0, end));
    }
    const last = split(unsplit);
    yield open === '' ? last : [...last, open];
  }
}

/** How much of the text's end could be the start of a separator that the next chunk completes. */
function partialSeparatorLength(piece: string, separator: string): number {
  const rest = separator === '\r\n' ? piece : (piece.split(separator).pop() ?? '');
  let length = separator.length - 1;
  while (length > 0 && !rest.endsWith(separator.slice(0, length))) length--;
  return length;
}

/** For DuckDB's readers, which would otherwise judge by the first file's name. */
export function compressionOption(path: string): Sql {
  return clause`compression = ${text(path.endsWith('.gz') ? 'gzip' : 'uncompressed')}`;
}

export function newLineOption(lineEnding: string): Sql {
  return clause`new_line = ${text(lineEnding === '\n' ? '\\n' : '\\r\\n')}`;
}
