import { homedir } from 'node:os';
import { join } from 'node:path';
import { quotesNames, runScript, type Outcome, type ScriptContext } from '../script-runner';
import { isTerminator, tokensSoFar } from '../statement-splitter';
import { printable } from '../terminal-text';
import { completions } from './completion';
import { Editor } from './editor';
import { History } from './history';
import { Keyboard } from './keyboard';

/** Reads and runs statements at a terminal until the user leaves. */
export async function interact(context: ScriptContext): Promise<Outcome> {
  const { session, signal } = context;
  const screen = process.stdout.isTTY ? process.stdout : process.stderr;
  const history = new History(process.env.FIRESTEEL_HISTORY ?? join(homedir(), '.firesteel_history'));
  if (!context.isSilent)
    screen.write('End a statement with ; to run it. Tab completes, Ctrl-C cancels, Ctrl-D quits.\n');
  const keyboard = new Keyboard(screen);
  signal.addEventListener('abort', keyboard.close);
  try {
    while (!signal.aborted) {
      const entry = await new Editor({
        keyboard,
        screen,
        prompt: `spark-sql (${printable(session.catalog.currentDatabase)})> `,
        history: history.entries,
        isComplete: (text) => isComplete(text, quotesNames(session)),
        complete: (draft) => completions(draft, session.catalog),
      }).read();
      if (entry === undefined) break;
      history.add(entry);
      if ((await runEntry(entry, keyboard, context)) === 'quit') break;
    }
    return 'quit';
  } finally {
    keyboard.close();
  }
}

function isComplete(text: string, doubleQuotedNames: boolean): boolean {
  const tokens = tokensSoFar(text, doubleQuotedNames);
  const last = tokens.at(-1);
  return !last || isTerminator(last, tokens.at(-2)) || /^(quit|exit)$/i.test(text.trim());
}

async function runEntry(entry: string, keyboard: Keyboard, context: ScriptContext): Promise<Outcome> {
  const interruption = new AbortController();
  const cancel = (): void => interruption.abort();
  keyboard.onInterrupt = (): void => {
    // Ctrl-C a second time leaves a statement that will not stop.
    if (interruption.signal.aborted) process.kill(process.pid, 'SIGINT');
    cancel();
  };
  context.signal.addEventListener('abort', cancel);
  try {
    return await runScript({ lines: [entry] }, { ...context, signal: interruption.signal });
  } finally {
    keyboard.onInterrupt = undefined;
    context.signal.removeEventListener('abort', cancel);
  }
}
