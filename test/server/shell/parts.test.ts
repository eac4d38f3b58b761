import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { Engine } from '../../../engine/engine';
import { HISTORY_ENTRIES, SCRIPT_STATEMENT } from '../../../engine/limits/shell';
import { field, INT, STRING } from '../../../engine/types/data-type';
import { StatementSplitter } from '../../../server/shell/statement-splitter';
import { TableLayout } from '../../../server/shell/table-layout';
import { completions } from '../../../server/shell/terminal/completion';
import { edited, movedByLine } from '../../../server/shell/terminal/draft';
import { History } from '../../../server/shell/terminal/history';
import { scratchFolder } from '../../support/folders';

describe("the shell's splitter", () => {
  function split(pieces: readonly string[]): string[] {
    const splitter = new StatementSplitter(() => false);
    const statements = [...pieces.flatMap((piece) => [...splitter.add(piece)]), ...splitter.end()];
    return statements.map(({ line, text }) => `${line}:${text}`);
  }

  const cases: [string, string[]][] = [
    ['a;; b\n;\n-- c;\nd', ['1:a', '1:b\n', '4:d']],
    ["a ';\n\\';' `;` \";\"; b", ["1:a ';\n\\';' `;` \";\"", '2:b']],
    ["a r'\\'; b", ["1:a r'\\'", '1:b']],
    ['a; /* ; /* ;\n*/ ;\n */ b /*+ ; */; /* c */', ['1:a', '3:b /*+ ; */']],
    ["a -- it's;\nb; c\\;d", ["1:a -- it's;\nb", '2:c\\;d']],
    ['a -- b;\\\n; c\nd', ['1:a -- b;\\\n; c\nd']],
    ['a; /* b;\nc;', ['1:a', '1:/* b;\nc;']],
  ];
  for (const [script, expected] of cases) {
    it(`splits ${JSON.stringify(script)}, whole or by lines`, () => {
      expect(split([script])).to.deep.equal(expected);
      expect(split(script.split(/(?<=\n)/))).to.deep.equal(expected);
    });
  }

  it('limits a statement', () => {
    const splitter = new StatementSplitter(() => false);
    expect([...splitter.add(' '.repeat(SCRIPT_STATEMENT.maximum))]).to.deep.equal([]);
    expect(() => [...splitter.add(' ')]).to.throw('SCRIPT_STATEMENT');
  });
});

describe('the shell at a terminal', () => {
  it('aligns wide characters and spells out control characters', () => {
    const layout = new TableLayout([field('s', STRING), field('n', INT)]);
    const rule = '+---------+------+';
    const lines = [
      rule,
      '| s       |    n |',
      rule,
      '| 日本    |    1 |',
      '| \\u001bc | NULL |',
      '| b       |      |',
      rule,
      '',
    ];
    expect(
      layout.rows([
        ['日本', '1'],
        ['\x1bc\nb', null],
      ]) + layout.end(),
    ).to.equal(lines.join('\n'));
  });

  it('edits across lines and by whole characters', () => {
    expect(movedByLine({ text: 'a\nbcd', cursor: 5 }, -1)?.cursor).to.equal(1);
    expect(movedByLine({ text: '\nb', cursor: 0 }, -1)).to.equal(undefined);
    expect(edited({ text: 'a\nb', cursor: 2 }, 'backspace')).to.deep.equal({ text: 'ab', cursor: 1 });
    expect(edited({ text: 'a😀', cursor: 3 }, 'backspace')).to.deep.equal({ text: 'a', cursor: 1 });
  });

  it('completes keywords, tables and columns', async () => {
    const engine = await Engine.open({ directory: scratchFolder() });
    const session = await engine.openSession({ user: 'me' });
    await session.execute('CREATE TABLE orders (amount INT) USING parquet', { rendering: 'text' });
    const at = async (marked: string): Promise<readonly string[]> =>
      (await completions({ text: marked.replace('|', ''), cursor: marked.indexOf('|') }, session.catalog)).candidates;
    expect(await at('sel|')).to.deep.equal(['select']);
    expect(await at('SELECT 1 FROM or|')).to.deep.equal(['orders']);
    expect(await at('SELECT 1 FROM default.|')).to.deep.equal(['orders']);
    expect(await at('SELECT o.| FROM default.orders o JOIN absent')).to.deep.equal(['amount']);
    await engine.close();
  });

  it('keeps a private history without passwords', () => {
    const path = join(scratchFolder(), 'history');
    const history = new History(path);
    history.add("OPTIONS (\npassword 'abc');");
    history.add('SET db.password = abc;');
    expect(new History(path).entries).to.deep.equal(["OPTIONS (\npassword '***');", 'SET db.password = ***;']);
    expect(statSync(path).mode & 0o777).to.equal(0o600);
  });

  it('keeps the latest entries of the history', () => {
    const path = join(scratchFolder(), 'history');
    const latest = '"new"\n'.repeat(HISTORY_ENTRIES);
    writeFileSync(path, `"old"\n${latest}`);
    expect(new History(path).entries).to.have.length(HISTORY_ENTRIES);
    expect(readFileSync(path, 'utf8')).to.equal(latest);
  });
});
