import { inspect } from 'node:util';
import type { Logger } from 'winston';

type Level = 'info' | 'warn' | 'error';

/** Loading winston takes a fifth of the start-up, so the first lines wait this long for it. */
const LOAD_DELAY_MS = 1000;

/** The server's log, on standard output. An entry is one line whatever text it quotes. */
export class Log {
  private logger?: Logger;
  private waiting: (readonly [Level, string])[] = [];

  info(message: string): void {
    this.write('info', message);
  }

  warn(message: string): void {
    this.write('warn', message);
  }

  error(message: string, cause: unknown): void {
    this.write('error', `${message} ${inspect(cause)}`);
    void this.flush();
  }

  /** Writes the lines that are waiting. */
  async flush(): Promise<void> {
    const { createLogger, format, transports } = await import('winston');
    this.logger ??= createLogger({
      format: format.printf(({ message }) => String(message)),
      transports: [new transports.Stream({ stream: process.stdout })],
    });
    for (const [level, message] of this.waiting.splice(0)) this.logger.log({ level, message });
    await new Promise(setImmediate);
  }

  private write(level: Level, text: string): void {
    const message = `${new Date().toISOString()} ${level.toUpperCase()} ${oneLine(text)}`;
    if (this.logger) this.logger.log({ level, message });
    else if (this.waiting.push([level, message]) === 1) setTimeout(() => void this.flush(), LOAD_DELAY_MS).unref();
  }
}

export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]/gu, (character) =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
