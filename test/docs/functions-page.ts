import { join } from 'node:path';
import type { Described, Example } from '../../engine/functions/framework/definition';
import { listedFamilies, listedNames, namesOf, signatureTexts } from '../../engine/functions/listing';
import { REFUSED_FUNCTIONS } from '../../engine/functions/refused';

/** From the compiled file in `dist/`. */
export const FUNCTIONS_PAGE = join(__dirname, '../../../docs/functions.md');

const JAVASCRIPT_MARKS = { always: 'always', sometimes: 'some calls' } as const;

function code(text: string): string {
  const line = text.replaceAll('\n', '\\n');
  if (line === '') return 'an empty string';
  return line.includes('`') ? `\`\` ${line} \`\`` : `\`${line}\``;
}

function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [headings, headings.map(() => '---'), ...rows].map(line).join('\n');
}

function exampleText([sql, result]: Example): string {
  return `${code(sql)} gives ${code(result)}`;
}

function functionRow(described: Described): string[] {
  const { name, aliases = [], summary, examples, javascript } = described;
  return [
    signatureTexts(name, described).map(code).join('<br>'),
    aliases.length === 0 ? summary : `${summary} Also ${aliases.map(code).join(', ')}.`,
    examples.map(exampleText).join('<br>'),
    javascript ? JAVASCRIPT_MARKS[javascript] : '',
  ];
}

function familySection([heading, functions]: [string, Described[]]): string {
  const rows = functions.toSorted((left, right) => (left.name < right.name ? -1 : 1)).map(functionRow);
  return `## ${heading}\n\n${table(['Signature', 'Summary', 'Example', 'JavaScript'], rows)}`;
}

/** The whole of docs/functions.md. */
export function functionsPage(): string {
  const families = listedFamilies().filter(([, functions]) => functions.length > 0);
  const contents = families.map(
    ([heading, functions]) =>
      `[${heading}](#${heading.toLowerCase().replaceAll(' ', '-')}) (${functions.flatMap(namesOf).length})`,
  );
  const refused = REFUSED_FUNCTIONS.map(({ reason, names, tableNames = [], errorClass = 'NOT_IMPLEMENTED' }) => ({
    names: [...names, ...tableNames],
    reason,
    errorClass,
  }));
  const refusedRows = refused.map((group) => [group.names.map(code).join(', '), group.reason, code(group.errorClass)]);
  const paragraphs = [
    '<!-- Written by `npm run docs:functions` from the definitions in engine/functions/. -->',
    '# Functions',
    `Firesteel has ${listedNames().length} of Spark's built-in functions, counting aliases and operators as ` +
      `\`SHOW FUNCTIONS\` does, and [refuses](#refused) ${refused.flatMap(({ names }) => names).length} by name.`,
    "Arguments in square brackets are optional, and Spark's implicit casts apply. In a result, `; ` separates rows. " +
      "A function marked under JavaScript runs on the server's main thread rather than in DuckDB, and is much slower " +
      'over many rows.',
    contents.join(' · '),
    ...families.map(familySection),
    `## Refused\n\n${table(['Functions', 'Refused because', 'Error class'], refusedRows)}`,
  ];
  return `${paragraphs.join('\n\n')}\n`;
}
