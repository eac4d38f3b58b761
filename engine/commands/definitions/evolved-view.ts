import type { ViewRecord } from '../../../metastore/records';
import { quoteTable } from '../../catalog/names';
import { SqlError } from '../../errors/sql-error';
import { parseQueryText } from '../../parser/text';
import { schemaToJson } from '../../types/schema-json';
import type { CommandContext } from '../context';

/** An evolving view with the columns that it gives now. One whose query no longer resolves keeps those it was made with. */
export async function evolved(view: ViewRecord, { runner, settings }: CommandContext): Promise<ViewRecord> {
  if (!view.schemaMode.endsWith('EVOLUTION')) return view;
  try {
    const { output } = await runner.analyze(parseQueryText(`SELECT * FROM ${quoteTable(view)}`, settings));
    const schema = schemaToJson(output.map((column) => ({ ...column, type: column.declaredType ?? column.type })));
    const queryColumnNames = view.schemaMode === 'EVOLUTION' ? output.map(({ name }) => name) : view.queryColumnNames;
    return { ...view, schema, queryColumnNames };
  } catch (error) {
    if (error instanceof SqlError && !runner.signal?.aborted) return view;
    throw error;
  }
}
