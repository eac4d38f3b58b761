import { define, freshCopy, type Attribute, type Relation } from '../../analyzer/relation';
import type { ChangeRows, RowClause } from '../../parser/syntax/change-rows';
import type * as syntax from '../../parser/syntax/expression';
import { literalOf, type Column, type Expression } from '../../plan/expression';
import { extend, filter, project, type Plan, type Scan } from '../../plan/plan';
import { INT } from '../../types/data-type';
import { resolveClause, resolveRowCondition, type ClauseScope, type ResolvedClause } from './change-rows-clauses';

const NO_CLAUSE = -1;
const ROWS_SO_FAR = { unit: 'rows', start: { kind: 'unbounded-preceding' }, end: { kind: 'current-row' } } as const;
const COUNT: syntax.FunctionCall = { kind: 'call', name: ['count'], args: [{ kind: 'literal', value: 1, type: INT }] };

export interface ChangeInputs extends Omit<ClauseScope, 'target' | 'source'> {
  /** Each call gives a scan of its own. The last column is the file's index. */
  scanTarget(): Scan;
  scanSource(): Relation;
}

/** Rows of one kind, and the clauses that apply to them. */
interface Branch {
  readonly plan: Plan;
  readonly target: readonly Column[];
  readonly file: Column;
  readonly clauses: readonly ResolvedClause[];
}

/** The queries that carry out an UPDATE, a DELETE or a MERGE over some of the table's files. */
export class ChangePlans {
  constructor(
    private readonly command: ChangeRows,
    private readonly inputs: ChangeInputs,
  ) {}

  /** Whether a second match for a row would make its fate depend on the order of the source. */
  get needsSingleMatch(): boolean {
    return this.command.matched.some(
      ({ action, condition }, index) => index > 0 || condition || action.kind !== 'delete',
    );
  }

  /** A file's index, and a number of its rows that change. A file can be there twice. */
  changesByFile(): Plan | undefined {
    const counts = this.targetBranches()
      .filter(({ clauses }) => clauses.length > 0)
      .map(({ plan, file, clauses }) =>
        this.countBy(filter(plan, this.anyOf(clauses.map(({ condition }) => condition))), file),
      );
    return counts.length > 0 ? unionAll(counts) : undefined;
  }

  /** A file's index, and the number of matches that its rows have. */
  matchesByFile(): Plan {
    const { plan, file } = this.joined('inner', []);
    return this.countBy(plan, file);
  }

  /** Has a row if some row of the table has several matches. */
  repeatedMatch(): Plan {
    const { analyzer } = this.inputs;
    const over = { kind: 'window', partitionBy: [], orderBy: [], frame: ROWS_SO_FAR } as const;
    const numbering = analyzer.scope([]).resolve({ ...COUNT, over });
    if (numbering.kind !== 'window') throw new Error('A call with OVER is a window call.');
    const rowNumber = define('', numbering);
    const { plan } = this.joined('inner', [], (input) => ({
      kind: 'window',
      input,
      functions: [rowNumber],
      output: [...input.output, rowNumber.column],
    }));
    const counts = this.countBy(plan, rowNumber.column);
    const input = filter(counts, this.invoke('>', counts.output[1], literalOf(1, INT)));
    return { kind: 'limit', input, limit: 1, offset: 0, output: input.output };
  }

  /** What the files hold afterwards. */
  rewrittenRows(): Plan {
    return unionAll(this.targetBranches().map((branch) => this.apply(branch, branch.target)));
  }

  insertedRows(): Plan | undefined {
    const { notMatched } = this.command;
    return notMatched.length > 0 ? this.apply(this.joined('source-only', notMatched)) : undefined;
  }

  private targetBranches(): Branch[] {
    const { source, matched, notMatchedBySource } = this.command;
    const unmatched = this.joined('anti', notMatchedBySource);
    return source ? [this.joined(this.needsSingleMatch ? 'inner' : 'semi', matched), unmatched] : [unmatched];
  }

  private joined(
    type: 'inner' | 'semi' | 'anti' | 'source-only',
    written: readonly RowClause[],
    extendTarget: (scan: Plan) => Plan = (scan) => scan,
  ): Branch {
    const { inputs, command } = this;
    const scan = inputs.scanTarget();
    const columns = scan.output.slice(0, -1);
    const target = columns.map((column): Attribute => ({ column, qualifier: inputs.qualifier }));
    let plan = extendTarget(scan);
    let source: readonly Attribute[] = [];
    if (command.source) {
      const relation = inputs.scanSource();
      source = relation.attributes;
      const condition = resolveRowCondition(command.source.on, 'ON', { ...inputs, target, source });
      const [left, right] = type === 'source-only' ? [relation.plan, plan] : [plan, relation.plan];
      const output = type === 'inner' ? [...left.output, ...right.output] : left.output;
      plan = {
        kind: 'join',
        type: type === 'source-only' ? 'anti' : type,
        left,
        right,
        condition,
        correlations: [],
        output,
      };
    }
    const scope = {
      ...inputs,
      target: type === 'source-only' ? [] : target,
      source: type === 'semi' || type === 'anti' ? [] : source,
    };
    const clauses = written.map((clause) => resolveClause(clause, scope));
    return { plan, target: columns, file: scan.output[columns.length], clauses };
  }

  /** Each row takes the first clause whose condition holds. One that takes none is `untouched`, or is left out. */
  private apply({ plan, clauses }: Branch, untouched?: readonly Expression[]): Plan {
    const chosen = define(
      '',
      clauses.reduceRight<Expression>(
        (otherwise, { condition }, index) => this.invoke('if', condition, literalOf(index, INT), otherwise),
        literalOf(NO_CLAUSE, INT),
      ),
    );
    const outcomes = [
      ...clauses.map(({ row }, index) => ({ row, index })),
      { row: untouched, index: NO_CLAUSE },
    ].flatMap(({ row, index }) =>
      row ? { row, isChosen: this.invoke('=', chosen.column, literalOf(index, INT)) } : [],
    );
    const last = outcomes[outcomes.length - 1].row;
    const values = last.map((value, position) =>
      outcomes
        .slice(0, -1)
        .reduceRight(
          (otherwise, { row, isChosen }) =>
            row[position] === otherwise ? otherwise : this.invoke('if', isChosen, row[position], otherwise),
          value,
        ),
    );
    const kept = filter(extend(plan, [chosen]), this.anyOf(outcomes.map(({ isChosen }) => isChosen)));
    return project(
      kept,
      values.map((value) => define('', value)),
    );
  }

  private countBy(input: Plan, column: Column): Plan {
    const count = this.inputs.analyzer.scope([]).resolve(COUNT);
    if (count.kind !== 'aggregate') throw new Error('count is an aggregate function.');
    const [key, aggregate] = [define('', column), define('', count)];
    return { kind: 'aggregate', input, keys: [key], aggregates: [aggregate], output: [key.column, aggregate.column] };
  }

  private anyOf(conditions: readonly Expression[]): Expression {
    return conditions.length > 1 ? this.invoke('or', ...conditions) : conditions[0];
  }

  private invoke(name: string, ...args: Expression[]): Expression {
    return this.inputs.analyzer.functions.invoke(name, ...args);
  }
}

function unionAll(inputs: readonly Plan[]): Plan {
  if (inputs.length === 1) return inputs[0];
  return { kind: 'set-operation', operator: 'union', all: true, inputs, output: inputs[0].output.map(freshCopy) };
}
