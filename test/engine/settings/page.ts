import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { DEFINITIONS } from '../../../engine/settings/definitions';
import { TIME_ZONE } from '../../../engine/settings/definitions/language';
import { WITHOUT_EFFECT } from '../../../engine/settings/without-effect';

export const SETTINGS_PAGE = resolve(__dirname, '../../../../docs/settings.md');

function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  const body = [...rows].sort(([left], [right]) => (left < right ? -1 : 1));
  return ['<!-- prettier-ignore -->', ...[headings, headings.map(() => '---'), ...body].map(line)].join('\n');
}

/** The text of `docs/settings.md`. */
export function settingsPage(): string {
  const read = [...DEFINITIONS.values()].map(({ key, defaultText, summary, isStatic }) => [
    `\`${key}\``,
    key === TIME_ZONE.key ? "the system's" : `\`${defaultText}\``,
    isStatic ? `${summary} Fixed when the server starts.` : summary,
  ]);
  const ignored = [...WITHOUT_EFFECT].map(([key, value]) => [`\`${key}\``, value ? `\`${value}\`` : 'none']);
  return `# Settings

\`SET key = value\` changes a setting for one session, and \`--conf key=value\` for the server. A key that is not on this
page is stored and not read, except that three of Spark's switches for old subquery bugs make the subqueries that they
would change fail. \`npm run generate:settings\` writes this page from \`engine/settings/\`.

## Settings that Firesteel reads

${table(['Key', 'Default', 'Meaning'], read)}

## Settings without effect

These change Spark's answers but not Firesteel's. Setting one to another value than its default succeeds, and writes a
warning to the statement's log. For a setting of the server or the connection, a session's first statement gets it.

${table(['Key', "Spark's default"], ignored)}
`;
}

if (require.main === module) writeFileSync(SETTINGS_PAGE, settingsPage());
