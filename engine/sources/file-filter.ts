import { basename } from 'node:path';
import type { Settings } from '../settings/settings';
import { TIMESTAMP } from '../types/data-type';
import type { DataFile, FileFormat } from './file-format';
import { nameMatcher } from './glob';
import type { SourceOptions } from '../records/options';
import { parseDatetime, zoneOption } from '../records/text-values';

export function checkFileOptions(format: FileFormat, options: SourceOptions, settings: Settings): void {
  options.flag('ignoreCorruptFiles', false);
  format.checkOptions(options, settings);
}

/** The test that the options `pathGlobFilter`, `modifiedAfter` and `modifiedBefore` put to each file. */
export function fileFilter(options: SourceOptions, settings: Settings): (file: DataFile) => boolean {
  const bound = (name: string, fallback: number): number => {
    const given = options.text(name);
    if (given === undefined) return fallback;
    const micros = parseDatetime(given, TIMESTAMP, zoneOption(options, settings));
    if (micros === undefined) throw options.invalid(name, 'a timestamp such as 2024-06-01T13:00:00');
    return Number(micros) / 1000;
  };
  const [after, before] = [bound('modifiedAfter', -Infinity), bound('modifiedBefore', Infinity)];
  const pattern = options.text('pathGlobFilter');
  const isMatch = pattern === undefined ? () => true : nameMatcher(pattern);
  return (file) => file.modifiedMs > after && file.modifiedMs < before && isMatch(basename(file.path));
}
