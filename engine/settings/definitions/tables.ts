import { choiceSetting, flagSetting, integerSetting, textSetting } from '../definition';

export const WAREHOUSE_DIRECTORY = {
  ...textSetting('spark.sql.warehouse.dir', 'spark-warehouse', 'The folder of managed databases and tables.'),
  isStatic: true,
};

export const DEFAULT_SOURCE = textSetting(
  'spark.sql.sources.default',
  'parquet',
  'The format of a table that is created without USING.',
);

export const PARTITION_OVERWRITE_MODE = choiceSetting(
  'spark.sql.sources.partitionOverwriteMode',
  ['STATIC', 'DYNAMIC'],
  'What INSERT OVERWRITE replaces: every partition that its PARTITION clause matches, or only those that get rows.',
);

export const RUN_SQL_ON_FILES = flagSetting(
  'spark.sql.runSQLOnFiles',
  true,
  'A query can name files as format.`path`.',
);

export const SUBSTITUTE_VARIABLES = flagSetting(
  'spark.sql.variable.substitute',
  true,
  'In a statement, ${name} stands for the value of a setting or a variable.',
);

export const SHUFFLE_PARTITIONS = integerSetting(
  'spark.sql.shuffle.partitions',
  200,
  'Accepted for compatibility, and without effect.',
);
