import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { failure, Files } from './fixture';

describe('files as people save them', () => {
  const files = new Files();

  const misread: [cause: string, format: string, content: string, columns: string, options: string, remedy: string][] =
    [
      ['semicolons', 'csv', 'a;b\n1,5;2\n', '', 'header true', 'option sep'],
      ['a title', 'csv', 'Sales\na,b\n1,2\n', '', 'header true', 'option comment'],
      ['a title padded with commas', 'csv', 'Sales,,\na,b,c\n1,2,3\n', '', 'header true', 'option comment'],
      ['a header of two rows', 'csv', 'Who,,What,\na,b,c,d\n', '', 'header true', 'option comment'],
      ['declared dates in another order', 'csv', '31/01/2024\n', 'd DATE', '', 'option dateFormat'],
      ['inferred dates in another order', 'csv', '31.01.2024\n', '', 'inferSchema true', 'option dateFormat'],
      ['decimal commas', 'csv', '"1,5"\n', 'm DECIMAL(4,1)', '', 'decimal commas'],
      ['quoted line breaks', 'csv', 'a,"b\nc"\n', '', '', 'option multiLine'],
      ['doubled quotes', 'csv', 'a,"b ""c"" d"\n', '', '', 'option escape'],
      ['pretty-printed JSON', 'json', '{\n  "a": 1\n}\n', 'a INT', '', 'option multiLine'],
      ['JSON lines read as one document', 'json', '{"a":1}\n{"a":2}\n', '', 'multiLine true', 'leave out the option'],
      ['JSON dates in another order', 'json', '{"d":"01/31/2024"}\n', 'd DATE', '', 'option dateFormat'],
    ];
  misread.forEach(([cause, format, content, columns, options, remedy], index) => {
    it(`warns of ${cause}`, async () => {
      await files.read(format, files.write(`misread${index}`, content), columns, options);
      expect(files.log.join()).to.include(remedy).and.include(`misread${index}`);
    });
  });

  it('says nothing of a clean file', async () => {
    const path = files.write('clean.csv', ',note,day\n1,"a;b",2024-01-31\n2,,2024-02-01\n');
    expect(await files.read('csv', path, '', 'header true, inferSchema true')).to.have.length(2);
    expect(files.log).to.eql([]);
  });

  it('decodes characters that straddle two chunks, and refuses a cut one', async () => {
    const line = 'é€😀x'.repeat(50_000);
    expect(await files.read('text', files.write('wide.txt', `\ufeff${line}`))).to.eql([line]);
    expect(await files.read('text', files.write('mark.txt', '\ufeff'))).to.eql([]);
    const cut = files.write('cut.txt', Buffer.from('a€').subarray(0, 3));
    expect(await failure(files.read('text', cut))).to.include('option encoding');
  });

  it('refuses UTF-16 without a mark, unless it is stated', async () => {
    const path = files.write('unmarked.csv', Buffer.from('name\n', 'utf16le'));
    expect(await failure(files.read('csv', path))).to.include('UTF-16LE');
    expect(await files.read('csv', path, '', "encoding 'UTF-16LE'")).to.eql(['name']);
  });

  it('skips damaged files with ignoreCorruptFiles, and logs each', async () => {
    await files.parquet('mixed/b.parquet', 'SELECT 1 AS a');
    files.write('mixed/a.parquet', 'junk');
    files.write('zipped/a.csv.gz', 'junk');
    files.write('zipped/b.csv.gz', gzipSync('1\n'));
    expect(await files.read('parquet', `${files.folder}/mixed`, '', 'ignoreCorruptFiles true')).to.eql(['1']);
    expect(await files.read('csv', `${files.folder}/zipped`, '', 'ignoreCorruptFiles true')).to.eql(['1']);
    expect(files.log.join()).to.include('a.parquet').and.include('a.csv.gz');
  });

  it('does not take a wrong encoding or FAILFAST for damage', async () => {
    const latin = files.write('latin.csv', Buffer.from('Köln\n', 'latin1'));
    expect(await failure(files.read('csv', latin, '', 'ignoreCorruptFiles true'))).to.include('option encoding');
    const options = "ignoreCorruptFiles true, mode 'FAILFAST'";
    expect(await failure(files.read('csv', files.write('x.csv', 'x'), 'a INT', options))).to.include('FAILFAST');
  });

  it('names a file whose schema a direct query cannot read', async () => {
    const path = files.write('junk.parquet', 'junk');
    const message = await failure(files.rows(`SELECT * FROM parquet.\`${path}\``));
    expect(message).to.include('FAILED_TO_CREATE_PLAN_FOR_DIRECT_QUERY').and.include(path);
  });

  it('refuses only the dates that a rebase mode would change', async () => {
    const recent = await files.parquet('recent.parquet', "SELECT DATE '2024-01-31' AS d");
    expect(await files.read('parquet', recent, '', "datetimeRebaseMode 'LEGACY'")).to.eql(['2024-01-31']);
    const ancient = await files.parquet('ancient.parquet', "SELECT DATE '1000-01-01' AS d");
    expect(await failure(files.read('parquet', ancient, '', "datetimeRebaseMode 'LEGACY'"))).to.include('1582');
  });
});
