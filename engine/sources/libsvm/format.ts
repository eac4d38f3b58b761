import { notImplemented, SqlError } from '../../errors/sql-error';
import { excerptOf } from '../../records/excerpt';
import type { SourceOptions } from '../../records/options';
import { parseInteger, parseJavaFloating } from '../../records/text-values';
import { arrayType, DOUBLE, field, INT, structType, TINYINT, type Field } from '../../types/data-type';
import { typeName } from '../../types/type-names';
import type { Row } from '../../values/value';
import type { DataFile, FileFormat, FileScan, ReadRequest } from '../file-format';
import { unreadable } from '../read-errors';
import { TextFile } from '../records/text-file';
import { spoolRows } from '../spool';
import { unionScans } from '../union-scans';

/** The struct in which Spark stores a vector. Its `type` is 0 for a sparse one. */
const VECTOR = structType([
  field('type', TINYINT),
  field('size', INT),
  field('indices', arrayType(INT)),
  field('values', arrayType(DOUBLE)),
]);
const SCHEMA: readonly Field[] = [field('label', DOUBLE), field('features', VECTOR)];

interface Point {
  readonly label: number;
  /** From 0, ascending. */
  readonly indices: readonly number[];
  readonly values: readonly number[];
}

function parsePoint(line: string): Point | undefined {
  const [first, ...pairs] = line.split(/ +/);
  const label = parseJavaFloating(first, 'double');
  const indices: number[] = [];
  const values: number[] = [];
  for (const pair of pairs) {
    const [position, number = ''] = pair.split(':');
    const index = Number(parseInteger(position, 32) ?? 0) - 1;
    const value = parseJavaFloating(number, 'double');
    if (value === undefined || index <= (indices.at(-1) ?? -1)) return undefined;
    indices.push(index);
    values.push(value);
  }
  return label === undefined ? undefined : { label, indices, values };
}

async function* pointsOf(file: DataFile, signal: AbortSignal | undefined): AsyncGenerator<Point[]> {
  for await (const lines of new TextFile(file, { signal }).lines()) {
    const records = lines.map((line) => line.trim()).filter((line) => line !== '' && !line.startsWith('#'));
    yield records.map((line) => {
      const point = parsePoint(line);
      if (point) return point;
      throw unreadable(file.path, `${excerptOf(line)} is not a label and index:value pairs that ascend from 1`);
    });
  }
}

/** Without the option, the highest index in the files. */
async function featureCount({ files, options, runner }: ReadRequest): Promise<number> {
  let count = options.integer('numFeatures', 0);
  if (count > 0) return count;
  count = 1;
  for (const file of files) {
    for await (const points of pointsOf(file, runner.signal)) {
      for (const { indices } of points) count = Math.max(count, (indices.at(-1) ?? 0) + 1);
    }
  }
  return count;
}

async function readLibsvm(request: ReadRequest): Promise<FileScan> {
  const { files, schema, needed, options, runner } = request;
  if (schema.length !== SCHEMA.length || schema.some(({ type }, at) => typeName(type) !== typeName(SCHEMA[at].type))) {
    throw new SqlError('INVALID_REQUEST', 'The libsvm format has a label and features. Leave the columns undeclared.');
  }
  const size = needed.includes(1) ? await featureCount(request) : Infinity;
  async function* rowsOf(file: DataFile): AsyncGenerator<Row[]> {
    for await (const points of pointsOf(file, runner.signal)) {
      if (points.some(({ indices }) => (indices.at(-1) ?? 0) >= size)) {
        throw options.invalid('numFeatures', `a number no less than the highest index in ${file.path}`);
      }
      yield points.map(({ label, indices, values }) =>
        needed.map((at) => (at === 0 ? label : [0, size, indices, values])),
      );
    }
  }
  return unionScans([await spoolRows(request, [...files.keys()], rowsOf)], request);
}

export const libsvmFormat: FileFormat = {
  name: 'libsvm',
  supportsType: () => true,
  checkOptions: (options: SourceOptions) => options.refuse('libsvm', { vectorType: 'sparse' }),
  inferSchema: async () => SCHEMA,
  read: readLibsvm,
  write() {
    throw notImplemented('writing libsvm files');
  },
};
