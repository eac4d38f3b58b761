import { tableNameOf } from '../../catalog/names';
import { didYouMean, quoteName } from '../../errors/names';
import { atPosition, SqlError } from '../../errors/sql-error';
import type { Described } from '../../functions/framework/definition';
import { exampleQuery, listedFamilies, listedNames, namesOf, signatureTexts } from '../../functions/listing';
import { refusalOf } from '../../functions/refused';
import type { DescribeFunction } from '../../parser/syntax/command';
import type { Name } from '../../parser/syntax/expression';
import type { Result } from '../../runtime/result';
import { textResult, type CommandContext } from '../context';

function findListed(name: Name): [family: string, Described] {
  const wanted = name.length === 1 ? name[0].toLowerCase() : '';
  for (const [family, functions] of listedFamilies()) {
    const found = functions.find((candidate) => namesOf(candidate).includes(wanted));
    if (found) return [family, found];
  }
  const unknown = `No function ${quoteName(name)}.${didYouMean(name[name.length - 1], listedNames())}`;
  throw refusalOf(name, 'expression') ?? refusalOf(name, 'table') ?? new SqlError('UNRESOLVED_ROUTINE', unknown);
}

function extendedUsage({ examples }: Described): string {
  const lines = examples.map((example) => `      > ${exampleQuery(example)};\n       ${example[1]}\n`);
  return `Extended Usage:\n    Examples:\n${lines.join('')}`;
}

/** Spark's rows, with the function's family where Spark names a JVM class. */
export function describeFunction({ name, extended }: DescribeFunction, { catalog }: CommandContext): Result {
  const [family, described] = atPosition(name.position, () => {
    // A name with too many parts is wrong before it is unknown.
    tableNameOf(name.parts, catalog.currentDatabase);
    return findListed(name.parts);
  });
  const written = name.parts[0].toLowerCase();
  const lines = [
    `Function: ${written}`,
    `Class: firesteel.${family.toLowerCase()}`,
    `Usage: ${signatureTexts(written, described).join(' / ')} - ${described.summary}`,
    ...(extended ? [extendedUsage(described)] : []),
  ];
  return textResult(
    ['function_desc'],
    lines.map((line) => [line]),
  );
}
