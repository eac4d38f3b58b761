import { printable } from '../terminal-text';
import type { Completions } from './completion';
import { draftOf, edited, movedByLine, replaced, type Draft } from './draft';
import { DraftView } from './draft-view';
import type { Keyboard, Keystroke } from './keyboard';

export interface EditorOptions {
  readonly keyboard: Keyboard;
  readonly screen: NodeJS.WriteStream;
  readonly prompt: string;
  /** The oldest first. */
  readonly history: readonly string[];
  isComplete(text: string): boolean;
  complete(draft: Draft): Promise<Completions>;
}

const MOST_LISTED = 100;

/** Edits one entry. Node's readline cannot go back to an earlier line, nor recall an entry of several. */
export class Editor {
  private draft = draftOf('');
  private readonly view: DraftView;
  /** The history and then the new entry, each with the changes made to it. */
  private readonly entries: string[];
  private shownEntry: number;

  constructor(private readonly options: EditorOptions) {
    this.view = new DraftView(options.screen, options.prompt);
    this.entries = [...options.history, ''];
    this.shownEntry = options.history.length;
  }

  /** The entry, which is empty if it was given up. Undefined at the end of the input. */
  async read(): Promise<string | undefined> {
    const { keyboard, isComplete } = this.options;
    for (;;) {
      if (!keyboard.hasWaitingKeys) this.view.draw(this.draft);
      const key = await keyboard.next();
      const { text } = this.draft;
      if (!key || (key.name === 'ctrl-d' && text === '')) return this.finish(undefined);
      if (key.name === 'ctrl-c') return this.finish('');
      if ((key.name === 'return' || key.name === 'enter') && isComplete(text)) return this.finish(text);
      this.draft = await this.after(key);
    }
  }

  private finish(entry: string | undefined): string | undefined {
    this.view.leave(this.draft);
    return entry;
  }

  private async after({ name, text }: Keystroke): Promise<Draft> {
    switch (name) {
      case 'return':
      case 'enter':
      case 'meta-return':
        return replaced(this.draft, '\n');
      case 'up':
      case 'ctrl-p':
        return movedByLine(this.draft, -1) ?? this.recalled(-1);
      case 'down':
      case 'ctrl-n':
        return movedByLine(this.draft, 1) ?? this.recalled(1);
      case 'tab':
        return this.completed();
      case 'ctrl-l':
        this.options.screen.write('\x1b[H\x1b[2J');
        return this.draft;
      default:
        return edited(this.draft, name) ?? replaced(this.draft, text);
    }
  }

  private recalled(step: -1 | 1): Draft {
    if (this.entries[this.shownEntry + step] === undefined) return this.draft;
    this.entries[this.shownEntry] = this.draft.text;
    this.shownEntry += step;
    return draftOf(this.entries[this.shownEntry]);
  }

  /** Types what all the candidates share, or lists them if that is nothing new. */
  private async completed(): Promise<Draft> {
    const { draft } = this;
    if (/(^|\n)[ \t]*$/.test(draft.text.slice(0, draft.cursor))) return replaced(draft, '  ');
    const { start, candidates } = await this.options.complete(draft);
    if (candidates.length === 0) return draft;
    const shared = candidates.reduce(sharedStart);
    if (candidates.length === 1 || shared.length > draft.cursor - start) return replaced(draft, shared, start);
    const more = candidates.length > MOST_LISTED ? `  and ${candidates.length - MOST_LISTED} more` : '';
    this.view.leave(draft);
    this.options.screen.write(`${printable(candidates.slice(0, MOST_LISTED).join('  '))}${more}\n`);
    return draft;
  }
}

function sharedStart(left: string, right: string): string {
  let length = 0;
  while (length < left.length && left[length].toLowerCase() === right[length]?.toLowerCase()) length++;
  return left.slice(0, length);
}
