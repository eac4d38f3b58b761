import type { NativeErrorRule } from '../errors/native-error';
import { notImplemented, SqlError } from '../errors/sql-error';
import type { DataFile } from './file-format';

/** `reason` completes "Cannot read the file: ...". */
export function unreadable(path: string, reason: string, subclass: string = 'NO_HINT', cause?: unknown): SqlError {
  return new SqlError(`FAILED_READ_FILE.${subclass}`, `Cannot read ${path}: ${reason}.`, undefined, { cause });
}

/** The file may be sound, and an option or a permission at fault, so `ignoreCorruptFiles` does not pass over it. */
export class MisreadError extends SqlError {
  constructor(path: string, reason: string) {
    super('FAILED_READ_FILE.NO_HINT', `Cannot read ${path}: ${reason}.`);
  }
}

function vanished(path: string): SqlError {
  return unreadable(path, 'it was removed after it was listed', 'FILE_NOT_EXIST');
}

/** Says an error of the file system or of a decompressor again, with the file's name. Others pass through. */
export function asReadError(error: unknown, path: string): unknown {
  const code = error instanceof SqlError ? undefined : (error as NodeJS.ErrnoException | undefined)?.code;
  if (typeof code !== 'string') return error;
  if (code === 'ENOENT') return vanished(path);
  if (code === 'EACCES') return new MisreadError(path, 'permission is denied');
  if (code.startsWith('Z_')) return unreadable(path, 'its compressed data is damaged or cut short', 'NO_HINT', error);
  return /^E[A-Z]+$/.test(code) ? unreadable(path, `the system reports ${code}`, 'NO_HINT', error) : error;
}

/** DuckDB's decoders do not always say which file they were reading. */
const DAMAGED_DATA =
  /TProtocolException|TTransportException|decompression fail|Failed to decompress|Out of buffer|[Pp]arquet file|corrupt|Page size|found in Parquet|GZIP|^Invalid Error: don't know what type/;

export function explainReadError(files: readonly DataFile[]): NativeErrorRule {
  return (message) => {
    // The statement's own text, which names every file, follows the first blank line.
    const [summary] = message.split('\n\nLINE ');
    const named = files.find(({ path }) => summary.includes(`"${path}"`) || summary.includes(`'${path}'`));
    if (named && /No files found|No such file/.test(summary)) return vanished(named.path);
    if (named && /Permission denied/.test(summary)) return unreadable(named.path, 'permission is denied');
    const codec = /Unsupported compression codec "(\w+)"/.exec(summary);
    if (codec) return notImplemented(`Parquet's ${codec[1]} codec, in ${(named ?? files[0]).path}`);
    if (!named && (/^Conversion Error/.test(summary) || !DAMAGED_DATA.test(summary))) return undefined;
    const path = named?.path ?? (files.length === 1 ? files[0].path : `${files[0].path} or a file read with it`);
    const reason = /string encoding|UTF-?8/i.test(summary)
      ? 'it holds text that is not valid UTF-8'
      : 'its data is damaged';
    return unreadable(path, reason, 'NO_HINT', new Error(message));
  };
}
