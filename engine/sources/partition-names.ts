import type { PartitionValues } from './file-table';

/** Hive's folder name for NULL, which also stands for the empty string. */
export const DEFAULT_PARTITION = '__HIVE_DEFAULT_PARTITION__';

// eslint-disable-next-line no-control-regex
const ESCAPED = /[\u0000-\u001f"#%'*/:=?\\\u007f{[\]^]/g;

export function escapePathName(name: string): string {
  return name.replace(ESCAPED, (found) => `%${found.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`);
}

export function unescapePathName(name: string): string {
  return name.replace(/%([0-9A-Fa-f]{2})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** `a=1/b=x`. Each part holds a `=` and no `/`, so it cannot lead out of its table's folder. */
export function partitionPath(names: readonly string[], values: PartitionValues): string {
  return names
    .map((name, index) => `${escapePathName(name)}=${escapePathName(values[index] || DEFAULT_PARTITION)}`)
    .join('/');
}

/** Reads a folder's name, or gives undefined if it is not `name=value`. */
export function parsePartitionFolder(folder: string): { name: string; value: string | null } | undefined {
  const equals = folder.indexOf('=');
  if (equals < 1 || equals === folder.length - 1) return undefined;
  const value = folder.slice(equals + 1);
  return {
    name: unescapePathName(folder.slice(0, equals)),
    value: value === DEFAULT_PARTITION ? null : unescapePathName(value),
  };
}
