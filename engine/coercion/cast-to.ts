import { SqlError } from '../errors/sql-error';
import { display } from '../plan/display';
import type { Cast, CastMode, Expression } from '../plan/expression';
import type { Settings } from '../settings/settings';
import type { DataType } from '../types/data-type';
import { isNested, sameType } from '../types/predicates';
import { typeName, typeSql } from '../types/type-names';
import { canCast, castMayGiveNull } from './cast-rules';

export function castNode(
  child: Expression,
  type: DataType,
  settings: Settings,
  origin: Cast['origin'],
  mode: CastMode = settings.ansi ? 'ansi' : 'legacy',
): Cast {
  const nullable = child.nullable || mode === 'try' || castMayGiveNull(child.type, type);
  return { kind: 'cast', child, type, nullable, mode, origin, settings };
}

/** A cast that the analyzer adds, or the expression itself if it has the type already. */
export function castTo(child: Expression, type: DataType, settings: Settings): Expression {
  if (child.type === type || (sameType(child.type, type) && typeName(child.type) === typeName(type))) return child;
  return checked(castNode(child, type, settings, 'implicit'));
}

/** CAST or TRY_CAST as a user wrote it. */
export function writtenCast(child: Expression, type: DataType, settings: Settings, isTry: boolean = false): Cast {
  return checked(castNode(child, type, settings, 'written', isTry ? 'try' : undefined));
}

function checked(cast: Cast): Cast {
  const [from, to] = [cast.child.type, cast.type];
  // TRY_CAST follows the ANSI rules, but the older ones for what is inside a nested value.
  if (canCast(from, to, cast.mode === 'ansi' || (cast.mode === 'try' && !isNested(to)))) return cast;
  const problem = `"${display(cast.child)}" is ${typeSql(from)}, which cannot be cast to ${typeSql(to)}`;
  if (from.kind === 'date' && canCast(from, to, false) && to.kind !== 'boolean') {
    return mismatch('CAST_WITH_FUNC_SUGGESTION', `${problem}. Use unix_date.`);
  }
  if (to.kind === 'date' && cast.mode !== 'legacy' && canCast(to, from, false) && from.kind !== 'boolean') {
    return mismatch('CAST_WITH_FUNC_SUGGESTION', `${problem}. Use date_from_unix_date.`);
  }
  if (cast.mode === 'ansi' && canCast(from, to, false)) {
    return mismatch('CAST_WITH_CONF_SUGGESTION', `${problem} unless spark.sql.ansi.enabled is false.`);
  }
  return mismatch('CAST_WITHOUT_SUGGESTION', `${problem}.`);
}

function mismatch(subclass: string, detail: string): never {
  throw new SqlError(`DATATYPE_MISMATCH.${subclass}`, detail);
}
