import { call, clause, lambda, list, NULL, nullIfAnyNull, sql, type Part } from '../../sql/build';
import { computeFirst } from '../../sql/share';
import type { Sql } from '../../sql/tree';

/** `position` is a BIGINT that counts from 1. */
type ElementBody = (element: Sql, position: Sql) => Sql;

/** DuckDB needs a parameter even if the body uses none. */
function elementLambda(body: ElementBody): Sql {
  return lambda(body.length === 0 ? (element) => body(element, element) : body);
}

export function listOf(elements: readonly Sql[]): Sql {
  return clause`[${list(elements)}]`;
}

/** `count` must not be NULL. DuckDB's `repeat` copies one element at a time, and is far slower. */
export function repeatItem(item: Sql, count: Sql): Sql {
  return call('list_resize', listOf([item]), count, item);
}

/** A BIGINT. */
export function lengthOf(items: Sql): Sql {
  return call('len', items);
}

/** Counts from 1, or from the end if negative. NULL outside the list. */
export function itemAt(items: Sql, position: Part): Sql {
  return call('list_extract', items, position);
}

/** The first place of a value, or NULL. NULL and NaN each equal themselves, at any depth. */
export function positionOf(items: Sql, value: Sql): Sql {
  return call('list_position', items, value);
}

export function mapItems(items: Sql, body: ElementBody): Sql {
  return call('list_transform', items, elementLambda(body));
}

export function keepItems(items: Sql, test: ElementBody): Sql {
  return call('list_filter', items, elementLambda(test));
}

export function withoutNulls(items: Sql): Sql {
  return keepItems(items, (item) => sql`${item} IS NOT NULL`);
}

export function hasNull(items: Sql): Sql {
  return sql`${positionOf(items, NULL)} IS NOT NULL`;
}

/** 1 to `count`. */
export function positionsUpTo(count: Sql): Sql {
  return call('generate_series', 1, count);
}

/** A position as the INT from 0 that Spark shows. */
export function indexOf(position: Sql): Sql {
  return sql`(${position} - 1)::INTEGER`;
}

/** The parts of one of DuckDB's `map_entries`. */
export function entryParts(entry: Sql): [key: Sql, value: Sql] {
  return [clause`${entry}.key`, clause`${entry}.value`];
}

/** A list with an element for each position of the longest array, where the shorter arrays give NULL. */
export function zipItems(arrays: readonly Sql[], combine: (items: Sql[]) => Sql): Sql {
  return computeFirst(arrays, (...shared) => {
    const positions = positionsUpTo(call('greatest', ...shared.map(lengthOf)));
    return nullIfAnyNull(
      shared,
      mapItems(positions, (at) => combine(shared.map((array) => itemAt(array, at)))),
    );
  });
}
