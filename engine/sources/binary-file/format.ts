import { quoteName } from '../../errors/names';
import { SqlError } from '../../errors/sql-error';
import { checkLimit } from '../../limits/limit';
import { BINARY_FILE_BYTES } from '../../limits/sources';
import { clause, sql, word } from '../../sql/build';
import type { Sql } from '../../sql/tree';
import { BIGINT, BINARY, field, STRING, TIMESTAMP, type Field } from '../../types/data-type';
import type { FileFormat, FileScan, ReadRequest } from '../file-format';
import { modifiedMicros, perFile, shownPath } from '../file-metadata';
import { fileUri } from '../locations';
import { explainReadError } from '../read-errors';
import { FILE_INDEX, fileList } from '../union-scans';

const SCHEMA: readonly Field[] = [
  field('path', STRING),
  field('modificationTime', TIMESTAMP),
  field('length', BIGINT),
  field('content', BINARY),
];

/** One row for each file, which is opened only if the query uses its content. */
async function readBinaryFiles({ files, schema, needed, runner }: ReadRequest): Promise<FileScan> {
  const names = needed.map((position) => {
    const { name, type } = schema[position];
    const known = SCHEMA.find(
      (column) => runner.settings.sameName(column.name, name) && column.type.kind === type.kind,
    );
    if (known) return known.name;
    const detail = `The binaryFile format has no such column as ${quoteName(name)}. Leave the columns undeclared.`;
    throw new SqlError('INVALID_REQUEST', detail);
  });
  const hasContent = names.includes('content');
  if (hasContent) for (const { size } of files) checkLimit(BINARY_FILE_BYTES, size);
  const column = (name: string): Sql => {
    if (name === 'path') return perFile(files.map(shownPath).map(fileUri), STRING, FILE_INDEX);
    if (name === 'modificationTime') return perFile(files.map(modifiedMicros), TIMESTAMP, FILE_INDEX);
    if (name === 'content') return word('content');
    return perFile(
      files.map(({ size }) => BigInt(size)),
      BIGINT,
      FILE_INDEX,
    );
  };
  const paths = files.map(({ path }) => path);
  const rows = hasContent
    ? sql`SELECT ${FILE_INDEX}, content FROM read_blob(${fileList(paths)})`
    : sql`SELECT range AS ${FILE_INDEX} FROM range(${files.length})`;
  const from = clause`${rows} AS files`;
  return { from, columns: names.map(column), fileIndex: FILE_INDEX, explainError: explainReadError(files) };
}

export const binaryFileFormat: FileFormat = {
  name: 'binaryfile',
  supportsType: () => true,
  checkOptions: () => undefined,
  inferSchema: async () => SCHEMA,
  read: readBinaryFiles,
  write() {
    throw new SqlError('INVALID_REQUEST', 'The binaryFile format can be read but not written.');
  },
};
