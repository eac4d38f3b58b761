import { maskPasswords } from '../../engine/errors/mask-passwords';
import { LOGGED_STATEMENT_CHARACTERS } from '../../engine/limits/server';
import { oneLine } from '../log';
import type { Finished, Unsuccessful } from './operation';

/** A password in a URL is known by what follows it, so masking reads this far past the cut. */
const LOOK_AHEAD = 2000;
/** SET takes its value without quotes, up to the end of the statement. */
const SECRET_SETTING = /(\bSET\s+[^\s=]*(?:secret|password|token|key)[^\s=]*\s*=).*/is;

export function startLine(name: string, statement: string): string {
  const start = statement.slice(0, LOGGED_STATEMENT_CHARACTERS + LOOK_AHEAD);
  const shown = maskPasswords(start).slice(0, LOGGED_STATEMENT_CHARACTERS).replace(SECRET_SETTING, '$1***');
  return `Statement ${name} started: ${oneLine(shown)}${statement.length > LOGGED_STATEMENT_CHARACTERS ? '...' : ''}`;
}

/** Only an error's class is shown, since its message may quote data. */
export function outcomeLine(name: string, state: Finished | Unsuccessful, startedAt: number): string {
  const took = `after ${state.endedAt - startedAt} ms`;
  switch (state.kind) {
    case 'finished':
      return `Statement ${name} finished ${took}.${state.affectedRows === undefined ? '' : ` Modified rows: ${state.affectedRows}.`}`;
    case 'failed':
      return `Statement ${name} failed with ${state.error.errorClass} ${took}.`;
    case 'canceled':
      return `Statement ${name} was canceled ${took}.`;
    case 'timed-out':
      return `Statement ${name} timed out ${took}.`;
  }
}
