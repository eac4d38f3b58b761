import { homedir, tmpdir } from 'node:os';
import { SUBSTITUTED_TEXT, SUBSTITUTION_DEPTH } from '../../engine/limits/catalog';
import { checkLimit } from '../../engine/limits/limit';
import { DEFINITIONS } from '../../engine/settings/definitions';
import { WAREHOUSE_DIRECTORY } from '../../engine/settings/definitions/tables';
import { messageOf } from '../log';
import { userName } from '../user-name';
import { mistakeAt, type Entry } from './entry';

/** The JVM's properties that configurations refer to. */
const SYSTEM_PROPERTIES = new Map<string, () => string>([
  ['user.name', userName],
  ['user.home', homedir],
  ['user.dir', () => process.cwd()],
  ['java.io.tmpdir', tmpdir],
]);

/**
 * Expands the references in the settings that Firesteel reads, and checks their values. As in Spark, other values stay
 * as they were written, so that SET shows no client the server's environment.
 */
export function resolveEntries(entries: ReadonlyMap<string, Entry>, environment: NodeJS.ProcessEnv): Entry[] {
  return [...entries.values()].map((entry) => {
    const definition = DEFINITIONS.get(entry.key);
    if (!definition) return entry;
    try {
      const value = expanded(entry.value, (name) => lookUp(name, entries, environment));
      definition.parse(value);
      if (definition === WAREHOUSE_DIRECTORY) checkPath(value);
      return { ...entry, value };
    } catch (error) {
      throw mistakeAt(entry.origin, messageOf(error));
    }
  });
}

/** Quotes are part of a value, so tables would go to a folder that nobody meant. */
function checkPath(value: string): void {
  if (/^(['"]|$)/.test(value)) throw new Error(`The warehouse needs a path without quotes, not <${value}>.`);
}

/** Spark writes `env:NAME`; Hadoop writes `env.NAME`, perhaps with a default after `:-` or `-`. */
function lookUp(name: string, entries: ReadonlyMap<string, Entry>, environment: NodeJS.ProcessEnv): string | undefined {
  const variable = /^env[:.](\w+)(?:(:?-)(.*))?$/.exec(name);
  if (variable) {
    const [, key, operator, fallback] = variable;
    return operator === ':-' ? environment[key] || fallback : (environment[key] ?? fallback);
  }
  const key = name.replace(/^(system|hiveconf):/, '');
  return SYSTEM_PROPERTIES.get(key)?.() ?? entries.get(key)?.value ?? DEFINITIONS.get(key)?.defaultText;
}

function expanded(value: string, valueOf: (name: string) => string | undefined): string {
  let substituted = 0;
  const expand = (text: string, depth: number): string =>
    text.replace(/\$\{([^\s${}]+)\}/g, (reference, name: string) => {
      const found = valueOf(name);
      // Spark would keep the reference, and make a folder of that name.
      if (found === undefined) throw new Error(`${reference} is not set.`);
      substituted += reference.length + found.length;
      checkLimit(SUBSTITUTION_DEPTH, depth);
      checkLimit(SUBSTITUTED_TEXT, substituted);
      return expand(found, depth + 1);
    });
  return expand(value, 1);
}
