import type { DataType } from '../../types/data-type';
import type { Signature } from './bind-arguments';
import type { CallSite, Described, Documentation } from './definition';
import { toParameter } from './parameters';

/** What scalar and aggregate functions both say about one way of calling them. */
export interface Form<Site extends CallSite = CallSite> extends Signature {
  /** The default is that the result is nullable if an argument is, or for an aggregate, always. */
  readonly nullable?: boolean | ((call: Site) => boolean);
  /** Spark's column name. A string replaces the function's name, which by default is the one that was written. */
  readonly display?: string | ((args: readonly string[], call: Site) => string);
  /** Tells the docs that `lower` uses `host`. */
  readonly javascript?: 'always' | 'sometimes';
}

export type Returns<Site = CallSite> = DataType | ((call: Site) => DataType);

/** A definition has one form inline, or several as `overloads`. */
export type Forms<OneForm> = OneForm | { readonly overloads: readonly OneForm[] };

export function formsOf<OneForm extends Signature>(spec: Forms<OneForm>): readonly OneForm[] {
  return 'overloads' in spec ? spec.overloads : [spec];
}

export function valueFor<T, Site>(given: T | ((call: Site) => T), call: Site): T {
  return typeof given === 'function' ? (given as (call: Site) => T)(call) : given;
}

export function displayOf<Site extends CallSite>(
  form: Form<Site>,
  call: Site,
  prefix: string = '',
): (args: readonly string[]) => string {
  const { display = call.name } = form;
  return (args) => (typeof display === 'string' ? `${display}(${prefix}${args.join(', ')})` : display(args, call));
}

export function describe(spec: Documentation, forms: readonly (Signature & Pick<Form, 'javascript'>)[]): Described {
  const { name, aliases, summary, examples, internal } = spec;
  const hosted = forms.filter((form) => form.javascript);
  const isAlways = forms.every((form) => form.javascript === 'always');
  return {
    name,
    aliases,
    summary,
    examples,
    internal,
    signatures: forms.map((form) => form.parameters.map(toParameter)),
    javascript: hosted.length === 0 ? undefined : isAlways ? 'always' : 'sometimes',
  };
}

/** The first argument's type, as `returns`. */
export function firstType({ types }: CallSite): DataType {
  return types[0];
}

/** `(left + right)`, as `display`. */
export function infix(symbol: string): (args: readonly string[]) => string {
  return (args) => args.reduce((left, right) => `(${left} ${symbol} ${right})`);
}
