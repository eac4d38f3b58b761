import { flagSetting } from '../definition';

export const CHUNK_BASE64 = flagSetting(
  'spark.sql.chunkBase64String.enabled',
  true,
  'base64 breaks its result into lines of 76 characters.',
);

export const LEGACY_CHARSETS = flagSetting(
  'spark.sql.legacy.javaCharsets',
  false,
  'encode and decode take charsets beyond the seven standard ones.',
);

export const LEGACY_CODING_ERRORS = flagSetting(
  'spark.sql.legacy.codingErrorAction',
  false,
  'encode and decode replace what the charset cannot represent, instead of failing.',
);

export const ELT_AS_STRING = flagSetting(
  'spark.sql.function.eltOutputAsString',
  false,
  'elt gives a string even if all its choices are binary.',
);
