/** The text being typed, which may have many lines, and the cursor's index in it. */
export interface Draft {
  readonly text: string;
  readonly cursor: number;
}

type Motion = (draft: Draft) => number;

export function draftOf(text: string): Draft {
  return { text, cursor: text.length };
}

/** Puts `inserted` in place of what lies between the cursor and `other`. */
export function replaced({ text, cursor }: Draft, inserted: string, other: number = cursor): Draft {
  const [start, end] = [Math.min(cursor, other), Math.max(cursor, other)];
  return { text: text.slice(0, start) + inserted + text.slice(end), cursor: start + inserted.length };
}

/** The index before the run of matching characters that ends at `index`. */
export function runStart(text: string, index: number, pattern: RegExp): number {
  while (index > 0 && pattern.test(text[index - 1])) index--;
  return index;
}

const isPairAt = (text: string, index: number): boolean => (text.codePointAt(index) ?? 0) > 0xffff;
const left: Motion = ({ text, cursor }) => Math.max(0, cursor - (isPairAt(text, cursor - 2) ? 2 : 1));
const right: Motion = ({ text, cursor }) => Math.min(text.length, cursor + (isPairAt(text, cursor) ? 2 : 1));
const lineStart: Motion = ({ text, cursor }) => runStart(text, cursor, /[^\n]/);
const lineEnd: Motion = ({ text, cursor }) => `${text}\n`.indexOf('\n', cursor);
const wordLeft: Motion = ({ text, cursor }) => runStart(text, runStart(text, cursor, /\s/), /\S/);
const wordRight: Motion = ({ text, cursor }) => cursor + (/^\s*\S*/.exec(text.slice(cursor))?.[0].length ?? 0);

const MOVES: Readonly<Record<string, Motion | undefined>> = {
  left,
  right,
  home: lineStart,
  end: lineEnd,
  'ctrl-b': left,
  'ctrl-f': right,
  'ctrl-a': lineStart,
  'ctrl-e': lineEnd,
  'ctrl-left': wordLeft,
  'ctrl-right': wordRight,
  'meta-b': wordLeft,
  'meta-f': wordRight,
};

const DELETIONS: Readonly<Record<string, Motion | undefined>> = {
  backspace: left,
  delete: right,
  'ctrl-d': right,
  'ctrl-u': lineStart,
  'ctrl-k': lineEnd,
  'ctrl-w': wordLeft,
  'meta-backspace': wordLeft,
  'meta-d': wordRight,
};

/** The draft after a key that moves or deletes. Undefined for any other key. */
export function edited(draft: Draft, key: string): Draft | undefined {
  const [move, deletion] = [MOVES[key], DELETIONS[key]];
  if (move) return { ...draft, cursor: move(draft) };
  return deletion && replaced(draft, '', deletion(draft));
}

/** The cursor one line up or down. Undefined if there is no such line. */
export function movedByLine(draft: Draft, step: -1 | 1): Draft | undefined {
  const { text } = draft;
  const inLine = { text, cursor: step < 0 ? lineStart(draft) - 1 : lineEnd(draft) + 1 };
  if (inLine.cursor < 0 || inLine.cursor > text.length) return undefined;
  const cursor = Math.min(lineStart(inLine) + draft.cursor - lineStart(draft), lineEnd(inLine));
  return { text, cursor: isPairAt(text, cursor - 1) ? cursor - 1 : cursor };
}
