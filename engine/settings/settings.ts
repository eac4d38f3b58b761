import { TIMESTAMP, TIMESTAMP_NTZ, type DataType } from '../types/data-type';
import { zoneNamed, type Zone } from '../values/zone';
import type { SettingDefinition } from './definition';
import { ANSI_MODE, CASE_SENSITIVE, TIME_ZONE, TIMESTAMP_TYPE } from './definitions/language';

/** An immutable set of settings: a statement keeps the one that it started with. */
export class Settings {
  private readonly parsed = new Map<SettingDefinition, unknown>();

  /** `assigned` holds what was set explicitly; everything else has its default. */
  constructor(readonly assigned: ReadonlyMap<string, string> = new Map()) {}

  get<T>(definition: SettingDefinition<T>): T {
    if (!this.parsed.has(definition)) {
      this.parsed.set(definition, definition.parse(this.assigned.get(definition.key) ?? definition.defaultText));
    }
    return this.parsed.get(definition) as T;
  }

  with(changes: Iterable<readonly [string, string]>): Settings {
    return new Settings(new Map([...this.assigned, ...changes]));
  }

  get ansi(): boolean {
    return this.get(ANSI_MODE);
  }

  get zone(): Zone {
    return zoneNamed(this.get(TIME_ZONE));
  }

  /** What the word TIMESTAMP means. */
  get timestampType(): DataType {
    return this.get(TIMESTAMP_TYPE) === 'TIMESTAMP_NTZ' ? TIMESTAMP_NTZ : TIMESTAMP;
  }

  /** Two names are the same if their keys are. */
  nameKey(name: string): string {
    return this.get(CASE_SENSITIVE) ? name : name.toLowerCase();
  }

  sameName(left: string, right: string): boolean {
    return left === right || this.nameKey(left) === this.nameKey(right);
  }
}
