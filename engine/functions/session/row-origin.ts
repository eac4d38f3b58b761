import { notImplemented } from '../../errors/sql-error';
import { literal } from '../../sql/literal';
import { BIGINT, INT, STRING, type DataType } from '../../types/data-type';
import type { ScalarDefinition } from '../framework/definition';
import { scalar } from '../framework/scalar';

export const sparkPartitionId = scalar({
  name: 'spark_partition_id',
  summary: 'Gives 0: on one machine all rows are in one partition.',
  deterministic: false,
  parameters: [],
  returns: INT,
  display: 'SPARK_PARTITION_ID',
  lower: () => literal(0, INT),
  examples: [['spark_partition_id()', '0']],
});

function inputFileFunction(name: string, type: DataType, withoutFile: string | bigint): ScalarDefinition {
  const shown = withoutFile === '' ? 'an empty string' : withoutFile;
  return scalar({
    name,
    summary: `Gives ${shown} in a statement that reads no table or file, and is refused in any other.`,
    deterministic: false,
    parameters: [],
    returns: type,
    lower: () => literal(withoutFile, type),
    examples: [[`${name}()`, String(withoutFile)]],
  });
}

export const INPUT_FILE_FUNCTIONS: readonly ScalarDefinition[] = [
  inputFileFunction('input_file_name', STRING, ''),
  inputFileFunction('input_file_block_start', BIGINT, -1n),
  inputFileFunction('input_file_block_length', BIGINT, -1n),
];

/** For each call in a statement that has a scan, since a scan does not say which file a row came from. */
export function refuseInputFileCall(name: string): void {
  if (INPUT_FILE_FUNCTIONS.some((definition) => definition.name === name)) {
    throw notImplemented(`\`${name}\` in a statement that reads a table or file`);
  }
}
