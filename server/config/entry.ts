/** One assignment, with where it was made. */
export interface Entry {
  readonly key: string;
  readonly value: string;
  /** A file and line, or an option. */
  readonly origin: string;
}

export function lineOrigin(path: string, line: number): string {
  return `${path}, line ${line}`;
}

export function mistakeAt(origin: string, message: string): Error {
  return new Error(`${origin}: ${message}`);
}

/** The last entry of each key. */
export function byKey(entries: readonly Entry[]): Map<string, Entry> {
  return new Map(entries.map((entry) => [entry.key, entry]));
}
