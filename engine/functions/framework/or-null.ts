import { SqlError } from '../../errors/sql-error';
import type { Value } from '../../values/value';

/** The `try_` form of a JavaScript function: NULL where that raises an error. */
export function orNull<Values extends unknown[]>(run: (...values: Values) => Value): (...values: Values) => Value {
  return (...values) => {
    try {
      return run(...values);
    } catch (error) {
      if (error instanceof SqlError) return null;
      throw error;
    }
  };
}
