import type { SettingDefinition } from '../definition';
import * as aggregates from './aggregates';
import * as clients from './clients';
import * as collections from './collections';
import * as datetime from './datetime';
import * as drivers from './drivers';
import * as language from './language';
import * as launch from './launch';
import * as orc from './orc';
import * as server from './server';
import * as sources from './sources';
import * as strings from './strings';
import * as syntax from './syntax';
import * as tables from './tables';
import * as views from './views';

const FILES: readonly object[] = [
  aggregates,
  clients,
  collections,
  datetime,
  drivers,
  language,
  launch,
  orc,
  server,
  sources,
  strings,
  syntax,
  tables,
  views,
];

function isDefinition(exported: unknown): exported is SettingDefinition {
  return typeof exported === 'object' && exported !== null && 'key' in exported && 'parse' in exported;
}

/** Every setting that Firesteel reads, by key. */
export const DEFINITIONS: ReadonlyMap<string, SettingDefinition> = new Map(
  FILES.flatMap((file): unknown[] => Object.values(file))
    .filter(isDefinition)
    .map((definition) => [definition.key, definition]),
);
