import { inspect } from 'node:util';
import { substituteVariables } from '../../engine/commands/settings/substitution';
import { SqlError } from '../../engine/errors/sql-error';
import { checkLimit } from '../../engine/limits/limit';
import { SOURCE_DEPTH } from '../../engine/limits/shell';
import type { Session } from '../../engine/session';
import { DOUBLE_QUOTED_IDENTIFIERS } from '../../engine/settings/definitions/language';
import { IGNORE_ERRORS } from '../../engine/settings/definitions/launch';
import { lineOrigin } from '../config/entry';
import { messageOf } from '../log';
import { scriptInFile, type Script } from './script-lines';
import { runStatement, type StatementContext } from './statement-runner';
import { StatementSplitter, type ScriptStatement } from './statement-splitter';
import { printable, write } from './terminal-text';

/** `failed` has been reported already. `quit` ends the shell, and `canceled` every script that is running. */
export type Outcome = 'succeeded' | 'failed' | 'canceled' | 'quit';

export interface ScriptContext extends StatementContext {
  /** As Spark does on standard input: go on after a failure, and end as the last statement did. */
  readonly outlivesFailures?: boolean;
  /** How many SOURCE commands led here. */
  readonly depth?: number;
}

export function quotesNames({ settings }: Session): boolean {
  return settings.ansi && settings.get(DOUBLE_QUOTED_IDENTIFIERS);
}

/** Runs each statement as soon as it has been read. Rejects only if the output cannot be written. */
export async function runScript(script: Script, context: ScriptContext): Promise<Outcome> {
  const { session, signal } = context;
  let outcome: Outcome = 'succeeded';
  try {
    for await (const { text, line } of statementsOf(script, session)) {
      if (signal.aborted) return 'canceled';
      const latest = await runCommand(text, context).catch((error: unknown) =>
        report(error, script.name && lineOrigin(script.name, line)),
      );
      if (signal.aborted) return 'canceled';
      if (latest === 'quit') return latest;
      outcome = latest;
      if (outcome === 'failed' && !context.outlivesFailures && !session.settings.get(IGNORE_ERRORS)) break;
    }
    return outcome;
  } catch (error) {
    return signal.aborted ? 'canceled' : report(error, error instanceof SqlError ? script.name : undefined);
  }
}

async function* statementsOf({ lines }: Script, session: Session): AsyncGenerator<ScriptStatement> {
  const splitter = new StatementSplitter(() => quotesNames(session));
  for await (const piece of lines) yield* splitter.add(piece);
  yield* splitter.end();
}

async function runCommand(text: string, context: ScriptContext): Promise<Outcome> {
  if (/^(quit|exit)\s*$/i.test(text)) return 'quit';
  const path = /^source\s+(\S.*)/is.exec(text)?.[1].trimEnd();
  if (path === undefined) return runStatement(text, context).then(() => 'succeeded');
  const depth = (context.depth ?? 0) + 1;
  checkLimit(SOURCE_DEPTH, depth);
  const script = scriptInFile(substituteVariables(path, context.session.settings));
  return runScript(script, { ...context, depth, outlivesFailures: false });
}

async function report(error: unknown, origin: string | undefined): Promise<Outcome> {
  if ((error as NodeJS.ErrnoException).syscall === 'write') throw error;
  // There is no server log to hold the cause of a bug.
  const cause = error instanceof SqlError && error.errorClass === 'INTERNAL_ERROR' ? `\n${inspect(error.cause)}` : '';
  await write(process.stderr, `${printable(`${origin ? `${origin}: ` : ''}${messageOf(error)}${cause}`)}\n`);
  return 'failed';
}
