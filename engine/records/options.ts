import { notImplemented, SqlError } from '../errors/sql-error';

/** The OPTIONS of a table or a view. Keys ignore case, and Spark ignores those that it does not know. */
export class SourceOptions {
  private readonly values: ReadonlyMap<string, string>;

  constructor(entries: Iterable<readonly [string, string]> = []) {
    this.values = new Map([...entries].map(([key, value]) => [key.toLowerCase(), value]));
  }

  /** With keys in lower case. */
  get pairs(): [key: string, value: string][] {
    return [...this.values];
  }

  /** The value of the first of these names that is set. */
  text(...names: string[]): string | undefined {
    return names.map((name) => this.values.get(name.toLowerCase())).find((value) => value !== undefined);
  }

  flag(name: string, fallback: boolean): boolean {
    const value = this.text(name)?.toLowerCase();
    if (value === undefined) return fallback;
    if (value !== 'true' && value !== 'false') throw this.invalid(name, 'true or false');
    return value === 'true';
  }

  integer(name: string, fallback: number): number {
    const value = this.text(name);
    if (value === undefined) return fallback;
    if (!/^[+-]?\d{1,15}$/.test(value)) throw this.invalid(name, 'a whole number');
    return Number(value);
  }

  /** Refuses the options that would change the rows and that nothing implements, unless they have their default. */
  refuse(format: string, defaults: Readonly<Record<string, string | undefined>>): void {
    for (const [name, fallback] of Object.entries(defaults)) {
      const value = this.text(name);
      if (value !== undefined && value.toLowerCase() !== fallback?.toLowerCase()) {
        throw notImplemented(`the ${format} option ${name} = '${value}'`);
      }
    }
  }

  invalid(name: string, expected: string): SqlError {
    return new SqlError('INVALID_REQUEST', `The option ${name} takes ${expected}, not '${this.text(name)}'.`);
  }
}
