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

function inputFileFunction(
  name: string,
  type: DataType,
  meaning: string,
  withoutFile: string | bigint,
): ScalarDefinition {
  const shown = withoutFile === '' ? 'an empty string' : withoutFile;
  return scalar({
    name,
    summary: `Gives ${meaning}, in a SELECT directly over one table of files, or ${shown} without a table.`,
    deterministic: false,
    parameters: [],
    returns: type,
    lower: () => literal(withoutFile, type),
    examples: [[`${name}()`, String(withoutFile)]],
  });
}

export const INPUT_FILE_FUNCTIONS: readonly ScalarDefinition[] = [
  inputFileFunction('input_file_name', STRING, "the URI of a row's file", ''),
  inputFileFunction('input_file_block_start', BIGINT, '0', -1n),
  inputFileFunction('input_file_block_length', BIGINT, "the size of a row's file", -1n),
];

/** For a call that the analyzer could not tie to a table, in a statement that has a scan. */
export function refuseInputFileCall(name: string): void {
  if (INPUT_FILE_FUNCTIONS.some((definition) => definition.name === name)) {
    throw notImplemented(`\`${name}\` anywhere but directly over one table of files`);
  }
}
