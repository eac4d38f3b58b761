import { INFERRED_FIELDS } from '../../limits/sources';
import { excerptOf } from '../../records/excerpt';
import type { JsonOptions } from '../../records/json/options';
import { knownRecordTest } from '../../records/json/known-records';
import { parseRecord } from '../../records/json/parser';
import { Survey, type Shape } from '../../records/json/shape';
import { optionsKey } from '../../records/record-options';
import { FileCache } from '../file-cache';
import type { DataFile } from '../file-format';
import { prettyPrintRemedy } from '../records/remedies';
import { TextFile } from '../records/text-file';
import { jsonRecords, malformedSlice } from './records';

export interface FileShape {
  readonly root: Shape;
  readonly fieldCount: number;
  /** An excerpt of the first record that is not an object or an array of them. */
  readonly malformed?: string;
  /** A sentence on what would mend that record, or nothing. */
  readonly remedy: string;
  /** Set if each line is one object in standard JSON without repeated keys. */
  readonly plainLineEnding?: string;
}

const BYTES_PER_SHAPE = 600;
const shapes = new FileCache<FileShape>((shape) => shape.fieldCount * BYTES_PER_SHAPE);

async function surveyFile(file: DataFile, options: JsonOptions): Promise<FileShape> {
  const source = new TextFile(file, options);
  const survey = new Survey(options);
  const isKnown = knownRecordTest(survey, options);
  let remedy = '';
  let malformed: string | undefined;
  let isPlain = !options.isMultiLine;
  for await (const { texts, isSlice } of jsonRecords(source, options)) {
    for (const text of texts) {
      const record = isKnown(text) ? undefined : parseRecord(text, options);
      if (!record) continue;
      const { root, isStandard } = record;
      isPlain &&= isStandard && root?.kind === 'object';
      const objects = root?.kind === 'array' ? root.items : [root];
      if (objects.every((node) => node?.kind === 'object' || node?.kind === 'null')) {
        for (const node of objects) if (node) survey.observe(node, survey.root);
      } else if (isSlice) throw malformedSlice(file);
      else if (malformed === undefined) [malformed, remedy] = [excerptOf(text), prettyPrintRemedy(text, options)];
    }
  }
  isPlain &&= !survey.hasRepeatedKeys && survey.fieldCount <= INFERRED_FIELDS.maximum;
  const fieldCount = Math.min(survey.fieldCount, INFERRED_FIELDS.maximum + 1);
  return {
    root: survey.root,
    fieldCount,
    malformed,
    remedy,
    plainLineEnding: isPlain ? source.plainLineEnding : undefined,
  };
}

/** Reads the whole file, once for as long as it stays the same. */
export function shapeOf(file: DataFile, options: JsonOptions): Promise<FileShape> {
  return shapes.get(file, optionsKey(options), () => surveyFile(file, options));
}
