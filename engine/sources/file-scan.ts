import type { PreparedScan, ScanRequest, TableSource } from '../plan/table-source';
import type { QueryRunner } from '../runtime/query-runner';
import { clause, sql } from '../sql/build';
import { literal } from '../sql/literal';
import { nullOf } from '../sql/physical-types';
import type { Sql } from '../sql/tree';
import { arrayType } from '../types/data-type';
import type { Row } from '../values/value';
import { checkFileOptions, fileFilter } from './file-filter';
import type { FileTable, ListedPartition, Partition, PartitionValues } from './file-table';
import { listFiles } from './listing';
import { mapConcurrently } from './map-concurrently';
import { partitionValue } from './partition-values';
import { zoneOption } from '../records/text-values';

/** A source for the statement that `runner` serves. */
export function fileTableSource(table: FileTable, runner: QueryRunner): TableSource {
  return {
    description: table.description,
    schema: table.schema,
    prepare: (request) => prepare(table, request, runner),
  };
}

function typedValues(table: FileTable, values: PartitionValues, { settings }: QueryRunner): Row {
  return table.partitionColumns.map((position, index) =>
    partitionValue(values[index], table.schema[position], zoneOption(table.options, settings)),
  );
}

async function selectPartitions(
  table: FileTable,
  candidates: readonly Partition[],
  request: ScanRequest,
  runner: QueryRunner,
): Promise<ListedPartition[]> {
  let kept = candidates;
  if (table.partitionColumns.length > 0 && request.filters.length > 0 && candidates.length > 0) {
    const rows = candidates.map((partition) => typedValues(table, partition.values, runner));
    kept = (await request.prune(table.partitionColumns, rows)).map((index) => candidates[index]);
  }
  const recursive = table.options.flag('recursiveFileLookup', false);
  return mapConcurrently(kept, async (partition) => ({
    ...partition,
    files: partition.files ?? (await listFiles(partition.directory, { recursive })),
  }));
}

async function prepare(table: FileTable, request: ScanRequest, runner: QueryRunner): Promise<PreparedScan> {
  const { format, options, schema, partitionColumns } = table;
  checkFileOptions(format, options, runner.settings);
  const partitions = await table.partitions(
    (candidates) => selectPartitions(table, candidates, request, runner),
    request,
  );
  const isWanted = fileFilter(options, runner.settings);
  const entries = partitions.flatMap((partition) => {
    const row = typedValues(table, partition.values, runner);
    return partition.files.filter((file) => file.size > 0 && isWanted(file)).map((file) => ({ file, row }));
  });
  if (entries.length === 0) {
    const columns = request.needed.map((position) => nullOf(schema[position].type));
    return { from: clause`(SELECT 1 WHERE false) AS no_files`, columns };
  }

  const dataPositions = [...schema.keys()].filter((position) => !partitionColumns.includes(position));
  const neededData = request.needed.filter((position) => !partitionColumns.includes(position));
  const varies = (index: number): boolean => entries.some(({ row }) => row[index] !== entries[0].row[index]);
  const scan = await format.read({
    options,
    runner,
    files: entries.map(({ file }) => file),
    schema: dataPositions.map((position) => schema[position]),
    needed: neededData.map((position) => dataPositions.indexOf(position)),
    needsFileIndex: partitionColumns.some((position, index) => request.needed.includes(position) && varies(index)),
    onEnd: (release) => request.onEnd(release),
  });
  const column = (position: number): Sql => {
    const index = partitionColumns.indexOf(position);
    if (index < 0) return scan.columns[neededData.indexOf(position)];
    const { type } = schema[position];
    if (!varies(index)) return literal(entries[0].row[index], type);
    const byFile = entries.map(({ row }) => row[index]);
    return sql`(${literal(byFile, arrayType(type))})[CAST(${scan.fileIndex} AS BIGINT) + 1]`;
  };
  return { from: scan.from, columns: request.needed.map(column), explainError: scan.explainError };
}
