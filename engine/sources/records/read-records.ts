import { isIgnoredDamage } from '../corrupt-files';
import type { DataFile, FileScan, ReadRequest } from '../file-format';
import { mapConcurrently } from '../map-concurrently';
import { spoolRows, type RowReader } from '../spool';
import { groupPositions, pathsAt, unionScans, type ScanPart } from '../union-scans';

/** The two ways to read a text format: JavaScript defines the rows, and DuckDB reads the files on which it agrees. */
export interface RecordReaders {
  /** The file's line ending if DuckDB reads it as Spark does, and otherwise undefined. */
  plainLineEnding(file: DataFile): Promise<string | undefined>;
  /** The files have one line ending and one compression. */
  scanPlain(paths: readonly string[], lineEnding: string): FileScan;
  readonly rowsOf: RowReader;
}

export async function readRecords(request: ReadRequest, readers: RecordReaders): Promise<FileScan> {
  const { files } = request;
  const endings = await mapConcurrently(files, (file) =>
    readers.plainLineEnding(file).catch((error: unknown) => {
      if (!isIgnoredDamage(error, request)) throw error;
      return undefined;
    }),
  );
  const groups = groupPositions(
    endings.map((ending, index) => ending && `${ending}${files[index].path.endsWith('.gz')}`),
  );
  const parts: ScanPart[] = [];
  for (const positions of groups.values()) {
    const ending = endings[positions[0]];
    if (ending === undefined) parts.push(await spoolRows(request, positions, readers.rowsOf));
    else parts.push({ ...readers.scanPlain(pathsAt(files, positions), ending), positions });
  }
  return unionScans(parts, request);
}
