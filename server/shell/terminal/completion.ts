import type { Catalog } from '../../../engine/catalog/catalog';
import { quoteIfNeeded } from '../../../engine/errors/names';
import { RESERVED_WORDS, STRICT_NON_RESERVED_WORDS, wordSet } from '../../../engine/parser/keywords';
import type { Token } from '../../../engine/parser/tokenizer';
import { tokensSoFar } from '../statement-splitter';
import { runStart, type Draft } from './draft';

export interface Completions {
  /** Where the word that they replace starts. */
  readonly start: number;
  readonly candidates: readonly string[];
}

const OTHER_KEYWORDS = wordSet(`
  ADD ALTER ANALYZE ARRAY ASC BETWEEN BIGINT BINARY BOOLEAN BY CACHE CASCADE COLUMNS COMMENT CUBE DATABASE DATABASES
  DATE DECIMAL DELETE DESC DESCRIBE DOUBLE DROP EXISTS EXPLAIN EXTENDED EXTERNAL FLOAT FUNCTIONS IF INSERT INT INTERVAL
  LIKE LIMIT LOCATION MAP MERGE OPTIONS OVER OVERWRITE PARTITION PARTITIONED PARTITIONS PIVOT REFRESH RENAME REPAIR
  REPLACE RESET ROLLUP SET SHOW STRING STRUCT TABLES TBLPROPERTIES TEMPORARY TIMESTAMP TRUE TRUNCATE UNCACHE UNPIVOT
  UPDATE USE VALUES VIEW VIEWS WINDOW`);
const KEYWORDS = [...RESERVED_WORDS, ...STRICT_NON_RESERVED_WORDS, ...OTHER_KEYWORDS];
const BEFORE_TABLE = wordSet('FROM JOIN INTO TABLE VIEW UPDATE DESC DESCRIBE USE');
const WORD_CHARACTER = /[\p{L}\d_]/u;

/** The keywords, databases, tables and columns that the word before the cursor could become. */
export async function completions({ text, cursor }: Draft, catalog: Catalog): Promise<Completions> {
  const start = runStart(text, cursor, WORD_CHARACTER);
  const typed = text.slice(start, cursor);
  const [twoBefore, before] = [undefined, undefined, ...tokensSoFar(text.slice(0, start), false)].slice(-2);
  const columns = (): Promise<string[]> => orNone(columnsIn(tokensSoFar(text, false), catalog));
  let names: string[];
  let keywords: string[] = [];
  if (before?.keyword === '.' && twoBefore) {
    const tables = await orNone(tablesIn(twoBefore.text, catalog));
    names = tables.length > 0 ? tables : await columns();
  } else if (BEFORE_TABLE.has(before?.keyword ?? '')) names = await orNone(visibleNames(catalog));
  else {
    names = [...(await columns()), ...(await orNone(visibleNames(catalog)))];
    keywords = /^[a-z]/.test(typed) ? KEYWORDS.map((keyword) => keyword.toLowerCase()) : KEYWORDS;
  }
  const matches = [...names, ...keywords].filter((word) => word.toLowerCase().startsWith(typed.toLowerCase()));
  return { start, candidates: [...new Set(matches.map(quoteIfNeeded))].sort() };
}

/** A half-typed statement names much that does not exist. */
function orNone(names: Promise<string[]>): Promise<string[]> {
  return names.catch(() => []);
}

// To list an empty catalog would create its file.
async function tablesIn(database: string, catalog: Catalog): Promise<string[]> {
  return catalog.warehouse.hasCatalogFile ? (await catalog.listTables(database)).map(({ name }) => name) : [];
}

async function visibleNames(catalog: Catalog): Promise<string[]> {
  const databases = catalog.warehouse.hasCatalogFile ? await catalog.listDatabases() : [];
  return [...catalog.sessionViews.keys(), ...(await tablesIn(catalog.currentDatabase, catalog)), ...databases];
}

/** The columns of every table that the text names. */
async function columnsIn(tokens: readonly Token[], catalog: Catalog): Promise<string[]> {
  const lists = tokens.map(async (token, index) => {
    const before = tokens[index - 1]?.keyword;
    if (before !== ',' && !BEFORE_TABLE.has(before)) return [];
    const table = tokens[index + 1]?.keyword === '.' ? tokens.at(index + 2) : undefined;
    const columns = await (table ? catalog.columnsOf(token.text, table.text) : catalog.columnsOf('', token.text));
    return columns.map(({ name }) => name);
  });
  return (await Promise.all(lists.map(orNone))).flat();
}
