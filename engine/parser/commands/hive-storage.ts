// ROW FORMAT and STORED AS. They become the options of the provider `hive`, which engine/sources/hive/storage.ts reads.
import { notImplemented, SqlError } from '../../errors/sql-error';
import type { Cursor } from '../cursor';
import { parseIdentifier } from '../names';
import { parseString } from '../strings';
import type { Pairs } from '../syntax/command';
import { parsePairs } from './clauses';

/** These say where and how a table is stored, so a SerDe's property cannot have their names. */
const STORAGE_KEYS = ['path', 'serde', 'fileformat', 'inputformat', 'outputformat'];
const FORMATS_WITHOUT_OWN_SERDE = ['textfile', 'sequencefile', 'rcfile'];

interface Source {
  readonly provider?: string;
  readonly options: Pairs;
}

/** Gathers the storage clauses of one statement. */
export class HiveStorageClauses {
  private rowFormat?: { readonly isDelimited: boolean; readonly options: Pairs };
  private storedAs?: { readonly name?: string; readonly options: Pairs };

  /** Entries for `parseClauses`. */
  clauses(cursor: Cursor): Record<string, () => unknown> {
    return {
      'ROW FORMAT': () => {
        const isDelimited = cursor.accept('DELIMITED');
        this.rowFormat = { isDelimited, options: isDelimited ? parseDelimited(cursor) : parseSerde(cursor) };
      },
      'STORED AS': () => (this.storedAs = parseStoredAs(cursor)),
      'STORED BY': () => {
        throw new SqlError('INVALID_STATEMENT_OR_CLAUSE', 'STORED BY is not part of Spark SQL.', cursor.peek());
      },
    };
  }

  /** What USING and OPTIONS gave, or the Hive storage if there was a clause for it. */
  applyTo(given: Source): Source {
    const { rowFormat, storedAs } = this;
    if (!rowFormat && !storedAs) return { provider: given.provider, options: given.options };
    if (given.provider !== undefined) {
      throw new SqlError('INVALID_STATEMENT_OR_CLAUSE', 'USING cannot be combined with ROW FORMAT or STORED AS.');
    }
    if (rowFormat && storedAs?.name !== undefined) {
      if (rowFormat.isDelimited && storedAs.name !== 'textfile') {
        throw invalid(`ROW FORMAT DELIMITED goes only with TEXTFILE, not with '${storedAs.name}'.`);
      }
      if (!FORMATS_WITHOUT_OWN_SERDE.includes(storedAs.name)) {
        throw invalid(`ROW FORMAT SERDE cannot go with '${storedAs.name}', which has a SerDe of its own.`);
      }
    }
    const options = new Map([...given.options, ...(storedAs?.options ?? []), ...(rowFormat?.options ?? [])]);
    return { provider: 'hive', options: [...options] };
  }
}

function invalid(detail: string): SqlError {
  return new SqlError('INVALID_REQUEST', detail);
}

function parseStoredAs(cursor: Cursor): { name?: string; options: Pairs } {
  if (!cursor.accept('INPUTFORMAT')) {
    const name = parseIdentifier(cursor).toLowerCase();
    return { name, options: [['fileFormat', name]] };
  }
  const input = parseString(cursor);
  cursor.expect('OUTPUTFORMAT');
  return { options: Object.entries({ inputFormat: input, outputFormat: parseString(cursor) }) };
}

function parseSerde(cursor: Cursor): Pairs {
  cursor.expect('SERDE');
  const serde = parseString(cursor);
  return [['serde', serde], ...(cursor.accept('WITH', 'SERDEPROPERTIES') ? parseSerdeProperties(cursor) : [])];
}

export function parseSerdeProperties(cursor: Cursor): Pairs {
  const properties = parsePairs(cursor);
  const reserved = properties.find(([key]) => STORAGE_KEYS.includes(key.toLowerCase()));
  if (reserved) throw notImplemented(`a SerDe property named '${reserved[0]}'`);
  return properties;
}

/** The parts come in a fixed order. */
function parseDelimited(cursor: Cursor): Pairs {
  const options: [string, string][] = [];
  const part = (words: string, ...keys: string[]): string | undefined => {
    if (!cursor.accept(...words.split(' '))) return undefined;
    const value = parseString(cursor);
    for (const key of keys) options.push([key, value]);
    return value;
  };
  if (part('FIELDS TERMINATED BY', 'field.delim', 'serialization.format') !== undefined) {
    part('ESCAPED BY', 'escape.delim');
  }
  // The misspelling is Hive's.
  part('COLLECTION ITEMS TERMINATED BY', 'colelction.delim');
  part('MAP KEYS TERMINATED BY', 'mapkey.delim');
  if ((part('LINES TERMINATED BY', 'line.delim') ?? '\n') !== '\n') {
    throw invalid("LINES TERMINATED BY takes only '\\n'.");
  }
  part('NULL DEFINED AS', 'nullDefinedAs');
  return options;
}
