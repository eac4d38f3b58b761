// Random calls of every deterministic function, with arguments drawn from its signatures.
import { accepts, implicitType } from '../../engine/coercion/expected-type';
import type { FunctionDefinition } from '../../engine/functions/framework/definition';
import type { Parameter } from '../../engine/functions/framework/parameters';
import { findFunction, functionNames } from '../../engine/functions/registry';
import { parseExpressionText } from '../../engine/parser/text';
import { Settings } from '../../engine/settings/settings';
import { INTEGERS, NUMBERS } from './expressions';
import type { Random } from './random';
import { ALL_SAMPLES, SAMPLES, Table, valueOf, type Sample } from './samples';

/** Their answers depend on the moment, the server or the order of rows, or they need syntax of their own. */
const UNCOMPARABLE =
  /^(current_.*|curdate|now|localtimestamp|user|session_user|version|input_file_.*|grouping.*|(session_)?window|cast|case|when|sql_keywords|aes_encrypt|monotonically_increasing_id|spark_partition_id)$/;

function isComparable(name: string, definition: FunctionDefinition): boolean {
  return /^\w+$/.test(name) && !UNCOMPARABLE.test(name) && (definition.kind !== 'scalar' || definition.deterministic);
}

export const CALLABLE = functionNames().filter((name) => isComparable(name, findFunction(name)!));

/** The arguments of a function's documented examples, which know what a format, a path or a unit looks like. */
function exampleArguments({ examples }: FunctionDefinition): string[][] {
  return examples.flatMap(([sql]) => {
    const call = /^SELECT /i.test(sql) ? undefined : parseExpressionText(sql, new Settings());
    return call?.kind === 'call' ? [call.args.map(({ position }) => sql.slice(position!.start, position!.end))] : [];
  });
}

function sampleFor({ expected }: Parameter, earlier: readonly Sample[], random: Random): Sample {
  const fits = (sample: Sample) => accepts(expected, sample.type);
  const converts = (sample: Sample) => implicitType(sample.type, expected, true) !== undefined;
  const alike = earlier.filter(fits);
  if (alike.length > 0 && random.chance(0.5)) return random.pick(alike);
  const choices = ALL_SAMPLES.filter(random.chance(0.85) ? fits : converts);
  return random.pick(choices.length > 0 ? choices : ALL_SAMPLES);
}

function lambda(random: Random): string {
  const body = random.pick(['x', 'x IS NULL', 'x > 1', 'x = x', 'array(x)', 'string(x)']);
  return random.pick([
    `x -> ${body}`,
    `(x, y) -> ${body}`,
    '(x, y) -> x <=> y',
    '(x, y) -> coalesce(y, y)',
    '(x, y, z) -> z',
  ]);
}

/** Functions for which a huge number means a huge result. */
const SIZED = /repeat|space|pad$|sequence|array_insert|stack|format_number|round|ceil|floor|histogram/;

function argumentsFor(name: string, definition: FunctionDefinition, table: Table, random: Random): string[] {
  const parameters = random
    .pick(definition.signatures)
    .flatMap((parameter) => (parameter.isRepeated ? random.some(0, 3, () => parameter) : parameter));
  const required = parameters.filter((parameter) => !parameter.isOptional).length;
  const examples = exampleArguments(definition);
  const example = examples.length > 0 && random.chance(0.6) ? random.pick(examples) : [];
  const earlier: Sample[] = [];
  return parameters.slice(0, required + random.below(parameters.length - required + 1)).map((parameter, index) => {
    if (example[index] && random.chance(parameter.folding || parameter.lambdaParameters ? 0.9 : 0.5))
      return example[index];
    if (parameter.lambdaParameters) return lambda(random);
    const drawn = sampleFor(parameter, earlier, random);
    const sample =
      SIZED.test(name) && (index > 0 || /space|sequence|stack/.test(name)) ? tame(drawn) : withoutUnstable(name, drawn);
    earlier.push(sample);
    const isConstant = parameter.folding === 'required' || random.chance(parameter.folding ? 0.6 : 0.15);
    return isConstant ? valueOf(sample, random, 0.2) : table.column(sample);
  });
}

/** Whether sums of squares overflow to NaN or to infinity, and which zero is the median, depend on the order of work. */
function withoutUnstable(name: string, sample: Sample): Sample {
  const unstable = /^(regr_|corr$|covar_)/.test(name) ? /1E308/ : /median|percentile/.test(name) ? /-0\.0/ : undefined;
  return unstable ? { ...sample, edges: sample.edges.filter((edge) => !unstable.test(edge)) } : sample;
}

function tame(sample: Sample): Sample {
  const isBig = INTEGERS.includes(sample) || sample === SAMPLES.whole;
  return { ...(isBig ? SAMPLES.int : sample), edges: [] };
}

/** Spark promises no particular winner among equals, so calls that can tie are given a way to choose. */
function callWithoutTies(name: string, args: readonly string[], table: Table, random: Random): string {
  const withinGroup = (key: string) => `WITHIN GROUP (ORDER BY ${key}${random.pick(['', ' DESC'])})`;
  if (name === 'min_by' || name === 'max_by') return `${name}(${args[0]}, struct(${args[1]}, id))`;
  // For a NULL threshold, Spark's interpreter gives -1 and its generated code gives NULL.
  if (name === 'levenshtein' && args.length === 3) return `${name}(${args[0]}, ${args[1]}, nvl(${args[2]}, 2))`;
  // Without an argument it gives the present moment.
  if (name === 'unix_timestamp' && args.length === 0) return `${name}(${table.column(SAMPLES.timestamp)})`;
  if (name === 'mode') return `mode() ${withinGroup(args[0])}`;
  if (!/^percentile_(cont|disc)$/.test(name)) return `${name}(${args.join(', ')})`;
  return `${name}(${random.pick([0, 0.25, 0.5, 0.9, 1])}) ${withinGroup(table.column(random.pick(NUMBERS)))}`;
}

export function functionStatement(random: Random, name: string = random.pick(CALLABLE)): string {
  const definition = findFunction(name)!;
  const table = new Table(random, 't');
  const call = callWithoutTies(name, argumentsFor(name, definition, table, random), table, random);
  if (definition.kind === 'window') return `SELECT id, ${call} OVER (ORDER BY id) FROM ${table.sql()}`;
  if (definition.kind !== 'aggregate') return `SELECT id, ${call} FROM ${table.sql()}`;
  // Spark splits rows among partitions; one partition keeps their order. A set has no order at all.
  const value = name === 'collect_set' ? `sort_array(${call})` : call;
  return `SELECT ${value} FROM (SELECT /*+ COALESCE(1) */ * FROM ${table.sql(7)})`;
}
