import { GENERATED_ELEMENTS } from '../../limits/collections';
import { limitExceeded } from '../../limits/limit';
import { sql, when } from '../../sql/build';
import { raise } from '../../sql/raise';
import type { Sql } from '../../sql/tree';
import { BIGINT } from '../../types/data-type';

/** The longest array that Spark makes. Beyond it the error is Spark's own. */
const SPARK_MAXIMUM = 2 ** 31 - 16;

/** The length of an array that is about to be made, as a BIGINT, or an error if it is too great. */
export function checkedLength(length: Sql, subclass: 'PARAMETER' | 'FUNCTION' = 'PARAMETER'): Sql {
  const { errorClass, detail } = limitExceeded(GENERATED_ELEMENTS);
  return when(sql`${length} > ${SPARK_MAXIMUM}`, raise(BIGINT, `COLLECTION_SIZE_LIMIT_EXCEEDED.${subclass}`, detail))
    .when(sql`${length} > ${GENERATED_ELEMENTS.maximum}`, raise(BIGINT, errorClass, detail))
    .otherwise(sql`${length}::BIGINT`);
}
