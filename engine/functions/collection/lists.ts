import { call, clause, lambda, list, sql } from '../../sql/build';
import type { Part } from '../../sql/build';
import type { Sql } from '../../sql/tree';

/** `position` is a BIGINT that counts from 1. */
type ElementBody = (element: Sql, position: Sql) => Sql;

export function listOf(elements: readonly Sql[]): Sql {
  return clause`[${list(elements)}]`;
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
  return call('list_transform', items, lambda(body));
}

export function keepItems(items: Sql, test: ElementBody): Sql {
  return call('list_filter', items, lambda(test));
}

export function withoutNulls(items: Sql): Sql {
  return keepItems(items, (item) => sql`${item} IS NOT NULL`);
}

export function hasNull(items: Sql): Sql {
  return sql`${positionOf(items, clause`NULL`)} IS NOT NULL`;
}

/** 1 to `count`. */
export function positionsUpTo(count: Sql): Sql {
  return call('generate_series', 1, count);
}

/** A position as the INT from 0 that Spark shows. */
export function indexOf(position: Sql): Sql {
  return sql`(${position} - 1)::INTEGER`;
}
