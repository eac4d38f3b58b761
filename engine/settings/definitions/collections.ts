import { choiceSetting, flagSetting } from '../definition';

export const MAP_KEY_DEDUP_POLICY = choiceSetting(
  'spark.sql.mapKeyDedupPolicy',
  ['EXCEPTION', 'LAST_WIN'],
  'Whether making a map with the same key twice is an error, or keeps the last value.',
);

export const LEGACY_SIZE_OF_NULL = flagSetting(
  'spark.sql.legacy.sizeOfNull',
  true,
  'Outside ANSI mode, the size of NULL is -1.',
);

export const LEGACY_NEGATIVE_INSERT_INDEX = flagSetting(
  'spark.sql.legacy.negativeIndexInArrayInsert',
  false,
  'Position -1 of array_insert is before the last element rather than after it.',
);

export const ALLOW_HASH_ON_MAPS = flagSetting(
  'spark.sql.legacy.allowHashOnMapType',
  false,
  'hash and xxhash64 take maps, although equal maps may then hash differently.',
);
