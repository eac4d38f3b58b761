import { and, call, isNull, NULL, or, sql, text, typed, when } from '../../sql/build';
import { packStruct, structField } from '../../sql/physical-types';
import { computeFirst } from '../../sql/share';
import type { Operand, Sql } from '../../sql/tree';
import { mapItems } from '../collection/lists';
import type { AggregateLoweringCall } from '../framework/aggregate';
import { NAN } from '../math/doubles';

export type Side = 'x' | 'y';

/** Statistics of the rows in which neither of two arguments, y and then x, is NULL. */
export class Pairs {
  private readonly filter: Sql;

  constructor(
    private readonly args: readonly Operand[],
    private readonly context: AggregateLoweringCall,
  ) {
    this.filter = and(...args.map((arg) => sql`${arg} IS NOT NULL`));
  }

  /** One argument, or NULL where the other is. */
  side(side: Side): Operand {
    const value = this.args[side === 'y' ? 0 : 1];
    return typed(when(or(...this.args.map(isNull)), NULL).otherwise(value), value.type);
  }

  count(): Sql {
    return this.context.aggregate('count', this.context.distinct ? [packStruct(this.args)] : [], {
      filter: this.filter,
    });
  }

  mean(side: Side): Sql {
    return this.context.aggregate(`regr_avg${side}`, this.args);
  }

  /** Spark merges its result into an empty one, multiplying the means by a count of zero: an infinite mean gives NaN. */
  covariance(of: 'pop' | 'samp' = 'pop'): Sql {
    return sql`${this.context.aggregate(`covar_${of}`, this.args)} + ${this.mean('x')} * ${this.mean('y')} * 0`;
  }

  /** Merging partial results can leave a trace of variance in equal values, so this compares the values themselves. */
  isConstant(side: Side): Sql {
    const [least, most] = ['min', 'max'].map((name) =>
      this.context.aggregate(name, [this.side(side)], { distinct: false }),
    );
    return sql`${most} - ${least} = 0`;
  }

  /** DuckDB's variance raises an error if it is not finite. Its covariance does not. */
  variance(side: Side): Sql {
    const { context, filter } = this;
    if (!context.distinct) return context.aggregate('covar_pop', [this.side(side), this.side(side)]);
    const distinctPairs = context.aggregate('list', [packStruct(this.args)], { filter });
    const values = mapItems(distinctPairs, (pair) => structField(pair, side === 'y' ? 0 : 1));
    return computeFirst([values], (all) => sql`coalesce(TRY(${call('list_aggregate', all, text('var_pop'))}), ${NAN})`);
  }
}
