import type { Field } from '../../engine/types/data-type';
import type { Cells } from './cells';
import type { Layout } from './layout';

const DESCRIBE_WIDTH = 20;

/** Spark's output: tabs between values, and nothing escaped. `keyword` is the statement's first. */
export function tabLayout(columns: readonly Field[], keyword: string, hasHeader: boolean): Layout {
  const names = columns.map(({ name }) => name);
  const lineOf = lineWriter(`${keyword} ${names.join()}`);
  let header = hasHeader ? `${names.length > 0 ? names.join('\t') : 'Response code'}\n` : '';
  const takeHeader = (): string => {
    const text = header;
    header = '';
    return text;
  };
  return { rows: (batch) => takeHeader() + batch.map((row) => `${lineOf(row)}\n`).join(''), end: takeHeader };
}

/** Spark gives three commands the shape that they have in Hive. */
function lineWriter(shape: string): (row: Cells) => string {
  if (/^DESC(RIBE)? col_name,data_type,comment$/.test(shape)) {
    return (row) => row.map((cell) => (cell ?? '').padEnd(DESCRIBE_WIDTH)).join('\t');
  }
  if (/^SHOW namespace,(table|view)Name,isTemporary$/.test(shape)) return ([, name]) => name ?? '';
  return (row) => row.map((cell) => cell ?? 'NULL').join('\t');
}
