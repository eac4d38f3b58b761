import { choiceSetting, flagSetting } from '../definition';

export const ORC_MERGE_SCHEMA = flagSetting(
  'spark.sql.orc.mergeSchema',
  false,
  'The inferred schema has the columns of every ORC file, and not only those of the first.',
);

export const ORC_CODEC = choiceSetting(
  'spark.sql.orc.compression.codec',
  ['zstd', 'none', 'uncompressed', 'snappy', 'zlib', 'lzo', 'lz4', 'brotli'],
  'The compression of written ORC files.',
);
