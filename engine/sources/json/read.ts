import type { Row } from '../../values/value';
import type { DataFile, FileScan, ReadRequest } from '../file-format';
import { parsedFields, RowCollector } from '../records/malformed';
import { readRecords } from '../records/read-records';
import { TextFile } from '../records/text-file';
import { rowConverter, type Outcome } from '../../records/json/convert';
import { jsonOptions } from '../../records/json/options';
import { parseRecord, type JsonNode } from '../../records/json/parser';
import { areFieldsPlain, scanPlainJson } from './plain-scan';
import { jsonRecords, malformedSlice } from './records';
import { shapeOf } from './shape';

export function readJson(request: ReadRequest): Promise<FileScan> {
  const options = jsonOptions(request.options, request.runner.settings, request.runner.signal);
  const parsed = parsedFields(request, options);
  const convert = rowConverter(parsed, options);

  /** An object is a row, and an array of objects is one for each. Anything else gives undefined. */
  function rowsOfRecord(root: JsonNode | undefined, outcome: Outcome): Row[] | undefined {
    const rows = (root?.kind === 'array' ? root.items : [root]).map((node) => node && convert(node, outcome));
    return rows.includes(undefined) ? undefined : (rows as Row[]);
  }

  async function* rowsOf(file: DataFile): AsyncGenerator<Row[]> {
    const collector = new RowCollector(file, request, options);
    for await (const { texts, isSlice } of jsonRecords(new TextFile(file, options), options)) {
      for (const text of texts) {
        const record = parseRecord(text, options);
        if (!record) continue;
        const outcome = { isMalformed: false };
        const rows = rowsOfRecord(record.root, outcome);
        if (isSlice && (!rows || (outcome.isMalformed && !collector.ignoresMalformed))) throw malformedSlice(file);
        collector.add(rows ?? [parsed.map(() => null)], text, !rows || outcome.isMalformed);
      }
      yield collector.take();
    }
    collector.warn();
  }

  async function plainLineEnding(file: DataFile): Promise<string | undefined> {
    if (options.isMultiLine) return undefined;
    const shape = await shapeOf(file, options);
    return areFieldsPlain(shape.root, parsed, options) ? shape.plainLineEnding : undefined;
  }

  const needed = request.needed.map((position) => request.schema[position]);
  return readRecords(request, {
    plainLineEnding,
    scanPlain: (paths) => scanPlainJson(paths, parsed, needed, options),
    rowsOf,
  });
}
