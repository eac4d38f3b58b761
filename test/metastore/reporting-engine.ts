// A program: runs statements in a directory, and prints each one's rows or error class, and the paths left, as JSON.
// Usage: reporting-engine.js DIRECTORY SQL...
import { pathsUnder, withEngine } from './fixture';

const [directory, ...statements] = process.argv.slice(2);

void withEngine(directory, async ({ query }) => {
  const answers: unknown[] = [];
  for (const statement of statements) {
    const { error, rows } = await query(statement);
    answers.push(error ?? rows);
  }
  process.stdout.write(JSON.stringify({ answers, paths: pathsUnder(directory) }));
});
