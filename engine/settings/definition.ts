import { SqlError } from '../errors/sql-error';

/** A setting that Firesteel reads. SET stores any other key as plain text. */
export interface SettingDefinition<T = unknown> {
  readonly key: string;
  readonly defaultText: string;
  readonly summary: string;
  /** Fixed when the engine starts: SET refuses it. */
  readonly isStatic?: boolean;
  /** Throws if the text is not a valid value. */
  parse(text: string): T;
}

function invalid(key: string, text: string, expected: string, subclass: string = 'TYPE_MISMATCH'): SqlError {
  return new SqlError(`INVALID_CONF_VALUE.${subclass}`, `The setting ${key} takes ${expected}, not '${text}'.`);
}

export function textSetting(key: string, defaultText: string, summary: string): SettingDefinition<string> {
  return { key, defaultText, summary, parse: (text) => text };
}

export function flagSetting(key: string, defaultValue: boolean, summary: string): SettingDefinition<boolean> {
  const parse = (text: string): boolean => {
    const word = text.trim().toLowerCase();
    if (word !== 'true' && word !== 'false') throw invalid(key, text, 'true or false');
    return word === 'true';
  };
  return { key, defaultText: String(defaultValue), summary, parse };
}

export function integerSetting(key: string, defaultValue: number, summary: string): SettingDefinition<number> {
  const parse = (text: string): number => {
    if (!/^[+-]?\d{1,15}$/.test(text.trim())) throw invalid(key, text, 'a whole number');
    return Number(text);
  };
  return { key, defaultText: String(defaultValue), summary, parse };
}

/** One of some words, in any case. The first is the default. */
export function choiceSetting<const Choice extends string>(
  key: string,
  choices: readonly Choice[],
  summary: string,
): SettingDefinition<Choice> {
  const parse = (text: string): Choice => {
    const choice = choices.find((candidate) => candidate.toLowerCase() === text.trim().toLowerCase());
    if (choice === undefined) throw invalid(key, text, `one of ${choices.join(', ')}`, 'OUT_OF_RANGE_OF_OPTIONS');
    return choice;
  };
  return { key, defaultText: choices[0], summary, parse };
}
