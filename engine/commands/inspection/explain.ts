import type { Explain } from '../../parser/syntax/command';
import type { Result } from '../../runtime/result';
import { textResult, type CommandContext } from '../context';

/** A command is named and not run, with the plan of its query if it has one. */
export async function explain({ statement, extended }: Explain, { runner }: CommandContext): Promise<Result> {
  const sections =
    statement.kind === 'query' ? [] : [`== Command ==\n${statement.kind.replaceAll('-', ' ').toUpperCase()}\n`];
  if ('query' in statement && statement.query) {
    sections.push(await runner.explain(await runner.analyze(statement.query), extended));
  }
  return textResult(['plan'], [[sections.join('\n')]]);
}
