import { emitKeypressEvents, type Key } from 'node:readline';

export interface Keystroke {
  /** Such as `left`, `ctrl-c` or `meta-b`. Empty for pasted text. */
  readonly name: string;
  /** What it types, if anything. */
  readonly text: string;
}

/** The terminal then marks pasted text, whose tabs and line breaks must not complete or run anything. */
const BRACKET_PASTES = '\x1b[?2004h';
const STOP_BRACKETING = '\x1b[?2004l';

/** The keys of the terminal on standard input. Those typed while a statement runs wait their turn. */
export class Keyboard {
  /** While this is set, Ctrl-C calls it and drops what was typed ahead. */
  onInterrupt?: () => void;
  private waiting: Keystroke[] = [];
  private position = 0;
  private wake?: () => void;
  private pasted?: string;
  private isClosed = false;

  constructor(private readonly screen: NodeJS.WriteStream) {
    emitKeypressEvents(process.stdin);
    process.stdin.setRawMode(true).on('keypress', this.receive).on('end', this.close).on('error', this.close);
    screen.write(BRACKET_PASTES);
  }

  get hasWaitingKeys(): boolean {
    return this.position < this.waiting.length;
  }

  /** Undefined once the terminal has gone. */
  async next(): Promise<Keystroke | undefined> {
    while (!this.hasWaitingKeys && !this.isClosed) {
      this.dropWaitingKeys();
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
    return this.isClosed ? undefined : this.waiting[this.position++];
  }

  readonly close = (): void => {
    if (this.isClosed) return;
    this.isClosed = true;
    this.screen.write(STOP_BRACKETING);
    process.stdin.off('keypress', this.receive).setRawMode(false).pause();
    this.wake?.();
  };

  private dropWaitingKeys(): void {
    this.waiting = [];
    this.position = 0;
  }

  private readonly receive = (typed: string | undefined, key: Key): void => {
    const name = `${key.ctrl ? 'ctrl-' : key.meta ? 'meta-' : ''}${key.name ?? ''}`;
    if (name === 'paste-start') this.pasted = '';
    else if (name === 'paste-end') {
      this.waiting.push({ name: '', text: this.pasted?.replace(/\r\n?/g, '\n') ?? '' });
      this.pasted = undefined;
    } else if (this.pasted !== undefined) this.pasted += key.sequence ?? '';
    else if (name === 'ctrl-c' && this.onInterrupt) {
      this.dropWaitingKeys();
      this.onInterrupt();
    } else this.waiting.push({ name, text: typed && !/\p{Cc}/u.test(typed) ? typed : '' });
    this.wake?.();
  };
}
