import stringWidth from 'string-width';
import { oneLine } from '../log';

export const CLEAR_LINE = '\r\x1b[K';

/** Spells out every control character but the line break, so that data cannot command the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, (character) => (character === '\t' ? '\\t' : oneLine(character)));
}

/** The terminal's cells that a printable line takes. */
export function widthOf(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : stringWidth(text);
}

/** Resolves when the stream has taken the text, so that a slow reader slows the query down. */
export function write(stream: NodeJS.WritableStream, text: string): Promise<void> {
  if (text === '') return Promise.resolve();
  return new Promise((resolve, reject) => stream.write(text, (error) => (error ? reject(error) : resolve())));
}
