import { SqlError } from '../errors/sql-error';
import type { AnalysisServices } from '../analyzer/context';

import type { Name } from '../parser/syntax/expression';
import { tableNamesIn } from '../parser/syntax/search';
import type { CatalogRelation, RelationLookup } from '../plan/catalog-relation';
import { newColumn, type Expression } from '../plan/expression';
import type { Plan, Values } from '../plan/plan';

import type { Row, Value } from '../values/value';
import { constantOf } from './constant-rows';

type Outcome<T> = { readonly value: T } | { readonly error: SqlError };

/** Thrown through the analyzer when it needs something that takes time to get. */
class Suspension {
  constructor(readonly fetch: () => Promise<void>) {}
}

async function outcomeOf<T>(promise: Promise<T>): Promise<Outcome<T>> {
  try {
    return { value: await promise };
  } catch (error) {
    if (error instanceof SqlError) return { error };
    throw error;
  }
}

function unwrap<T>(outcome: Outcome<T>): T {
  if ('error' in outcome) throw outcome.error;
  return outcome.value;
}

/**
 * Serves the synchronous analyzer. Relations are fetched before it starts. When it asks for anything else, such as a
 * constant that only DuckDB can compute, the pass is dropped and run again once the answer is there.
 */
export class Analysis implements AnalysisServices {
  private readonly relations = new Map<RelationLookup, Map<string, Outcome<CatalogRelation>>>();
  /** In the order in which a pass asks for them, which is the same each time. */
  private readonly constants: Outcome<readonly Row[]>[] = [];
  private constantsTaken = 0;

  constructor(private readonly collect: (plan: Plan) => Promise<Row[]>) {}

  async run<T>(pass: () => T): Promise<T> {
    for (;;) {
      this.constantsTaken = 0;
      try {
        return pass();
      } catch (thrown) {
        if (!(thrown instanceof Suspension)) throw thrown;
        await thrown.fetch();
      }
    }
  }

  async prefetch(tree: object, lookup: RelationLookup): Promise<void> {
    await Promise.all(tableNamesIn(tree).map((name) => this.fetchRelation(lookup, name)));
  }

  relation(lookup: RelationLookup, name: Name): CatalogRelation {
    const outcome = this.relations.get(lookup)?.get(JSON.stringify(name));
    if (outcome) return unwrap(outcome);
    throw new Suspension(() => this.fetchRelation(lookup, name));
  }

  evaluate(expression: Expression): Value {
    return this.evaluateRows({ kind: 'values', output: [newColumn('', expression.type)], rows: [[expression]] })[0][0];
  }

  evaluateRows(values: Values): readonly Row[] {
    const known = values.rows.map((row) => row.map(constantOf));
    if (known.every((row) => !row.includes(undefined))) return known as Row[];
    const outcome = this.constants[this.constantsTaken++];
    if (outcome) return unwrap(outcome);
    throw new Suspension(async () => void this.constants.push(await outcomeOf(this.collect(values))));
  }

  private async fetchRelation(lookup: RelationLookup, name: Name): Promise<void> {
    const outcomes = this.relations.get(lookup) ?? new Map<string, Outcome<CatalogRelation>>();
    this.relations.set(lookup, outcomes);
    outcomes.set(JSON.stringify(name), await outcomeOf(lookup.find(name)));
  }
}
