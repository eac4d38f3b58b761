import { call, FALSE, sql, typed, when } from '../../sql/build';
import { literal } from '../../sql/literal';
import { computeFirst } from '../../sql/share';
import type { Operand, Sql } from '../../sql/tree';
import { arrayType, BIGINT } from '../../types/data-type';
import { foldItems } from './fold-items';
import { itemAt, keepItems, lengthOf, mapItems, positionsUpTo } from './lists';

/** Whether the later of two elements must move before the earlier: the only question that Java's sort asks. */
type Overtakes = (later: Sql, earlier: Sql) => Sql;

/** Up to this length, comparing every pair costs less than the rounds of a merge. */
const LONGEST_RANKED = 48;

/** 1, 2, 4 and so on, below a bound. */
function powersOfTwoBelow(bound: Sql): Sql {
  const count = sql`ceil(log2(greatest(${bound}, 1)))::BIGINT`;
  return mapItems(positionsUpTo(count), (exponent) => sql`1::BIGINT << (${exponent} - 1)`);
}

/** Where an element goes when its sorted run merges with the one beside it, found by a binary search of that run. */
function mergedIndex(items: Sql, width: Sql, item: Sql, index: Sql, overtakes: Overtakes): Sql {
  const run = sql`${index} // ${width}`;
  const isEarlier = sql`${run} % 2 = 0`;
  const otherStart = sql`xor(${run}, 1) * ${width}`;
  const otherLength = call('least', width, sql`${lengthOf(items)} - ${otherStart}`);
  const strides = typed(call('list_reverse', powersOfTwoBelow(sql`${width} * 2`)), arrayType(BIGINT));
  const passed = foldItems(strides, literal(0n, BIGINT), (count, stride) => {
    const probe = sql`${count} + ${stride}`;
    const other = itemAt(items, sql`${otherStart} + ${probe}`);
    const moves = overtakes(when(isEarlier, other).otherwise(item), when(isEarlier, item).otherwise(other));
    return when(sql`${probe} > ${otherLength}`, count)
      .when(sql`${moves} = ${isEarlier}`, probe)
      .otherwise(count);
  });
  return sql`(${run} // 2) * 2 * ${width} + ${index} % ${width} + ${passed}`;
}

/** Merges runs of 1, 2, 4 and so on. */
function mergeSort(array: Operand, overtakes: Overtakes): Sql {
  const widths = typed(powersOfTwoBelow(lengthOf(array)), arrayType(BIGINT));
  return foldItems(widths, array, (items, width) => {
    const targets = mapItems(items, (item, at) => mergedIndex(items, width, item, sql`${at} - 1`, overtakes));
    return call('list_select', items, call('list_grade_up', targets));
  });
}

/** Counts, for each element, those that go before it. */
function rankSort(items: Sql, overtakes: Overtakes): Sql {
  const ranks = mapItems(items, (item, at) => {
    const before = keepItems(items, (other, otherAt) =>
      when(sql`${otherAt} > ${at}`, overtakes(other, item))
        .when(sql`${otherAt} < ${at}`, sql`NOT ${overtakes(item, other)}`)
        .otherwise(FALSE),
    );
    return lengthOf(before);
  });
  return call('list_select', items, call('list_grade_up', ranks));
}

/** A stable sort by any comparison, where DuckDB sorts only by keys. */
export function comparisonSort(array: Operand, overtakes: Overtakes): Sql {
  return computeFirst([array], (items) =>
    when(sql`${lengthOf(items)} > ${LONGEST_RANKED}`, mergeSort(items, overtakes)).otherwise(
      rankSort(items, overtakes),
    ),
  );
}
