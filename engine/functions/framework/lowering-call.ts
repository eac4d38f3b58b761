import { castNode } from '../../coercion/cast-to';
import { lowered, type CastMode, type LoweringContext } from '../../plan/expression';
import type { Settings } from '../../settings/settings';
import type { Operand } from '../../sql/tree';
import type { DataType } from '../../types/data-type';
import type { CallSite, Environment } from './definition';

/** What `lower` knows about its call, beside the operands. */
export interface LoweringCall {
  /** As written, in lower case. */
  readonly name: string;
  /** The result's type. What `lower` returns must have its physical type exactly. */
  readonly type: DataType;
  readonly settings: Settings;
  readonly environment: Environment;
  readonly mayRunNarrow: boolean;
  /** Spark's cast, in the session's mode unless another is given. */
  cast(value: Operand, to: DataType, mode?: CastMode): Operand;
  /** Another built-in scalar function or operator, with its own checks and implicit casts. */
  invoke(name: string, ...args: Operand[]): Operand;
}

export function loweringCall(site: CallSite, type: DataType, context: LoweringContext): LoweringCall {
  const { name, settings, environment } = site;
  return {
    name,
    type,
    settings,
    environment,
    mayRunNarrow: context.mayRunNarrow,
    cast: (value, to, mode) => context.lower(castNode(lowered(value), to, settings, 'implicit', mode)),
    invoke: (callee, ...args) => context.lower(site.invoke(callee, ...args.map(lowered))),
  };
}
