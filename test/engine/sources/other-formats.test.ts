import { expect } from 'chai';
import { failure, Files } from './fixture';

describe('text, binaryFile and libsvm files', () => {
  const files = new Files();

  it('gives every line of a text file, through either reader', async () => {
    const lines = ['', '', ' a,"b ', '', '"', '#\\', '\t', ''];
    const contents = [`${lines.join('\n')}\n`, `${lines.join('\r\n')}\r\n`, `\ufeff${lines.join('\r')}\r`];
    for (const [index, content] of contents.entries()) {
      expect(await files.read('text', files.write(`lines${index}.txt`, content))).to.eql(lines);
      expect(await files.rows('SELECT count(*) FROM v')).to.eql([String(lines.length)]);
    }
    expect(await files.read('text', files.write('blank.txt', '\n'))).to.eql(['']);
    expect(await files.read('text', files.write('unit.txt', 'a\u001eb\nc'))).to.eql(['a\u001eb', 'c']);
  });

  it('follows lineSep and wholetext', async () => {
    const path = files.write('parts.txt', 'a\nb||c||');
    expect(await files.read('text', path, '', "lineSep '||'")).to.eql(['a\nb', 'c']);
    expect(await files.read('text', path, '', 'wholetext true')).to.eql(['a\nb||c||']);
  });

  it('writes one string column, with NULL as an empty line', async () => {
    await files.rows(
      `CREATE TABLE t USING text PARTITIONED BY (p) AS VALUES ('a,"b', 1), (NULL, 1), ('', 1) AS r(s, p)`,
    );
    expect(await files.rows('SELECT * FROM t')).to.eql(['a,"b|1', '|1', '|1']);
    expect(await failure(files.rows("CREATE TABLE two USING text AS SELECT 'a', 'b'"))).to.include('one column');
  });

  it('gives a row for each binary file', async () => {
    const paths = [files.write('blobs/p=1/a [1].bin', 'hi'), files.write('blobs/p=2/b.bin', Buffer.from([0, 255, 1]))];
    await files.read('binaryFile', `${files.folder}/blobs`);
    expect(await files.rows('SELECT path, length, p FROM v')).to.eql([`file:${paths[0]}|2|1`, `file:${paths[1]}|3|2`]);
    expect(await files.rows('SELECT hex(content), length FROM v ORDER BY p')).to.eql(['6869|2', '00FF01|3']);
  });

  it('reads libsvm as sparse vectors', async () => {
    expect(await files.read('libsvm', files.write('a.svm', '1 1:0.5 3:2\n# note\n0 2:1\n'))).to.eql([
      '1|{"type":0,"size":3,"indices":[0,2],"values":[0.5,2.0]}',
      '0|{"type":0,"size":3,"indices":[1],"values":[1.0]}',
    ]);
    const path = files.write('b.svm', '1 2:1 1:1\n');
    expect(await failure(files.read('libsvm', path))).to.include(path);
  });
});

describe("a row's file", () => {
  const files = new Files();

  it('is named by _metadata and input_file_name, which no star gives', async () => {
    files.write('named/a b.csv', '1\n');
    files.write('named/c.csv', '\ufeff2\n');
    await files.read('csv', `${files.folder}/named`);
    expect(await files.rows('SELECT x.*, x._metadata.file_name, _metadata.file_size FROM v x ORDER BY 1')).to.eql([
      '1|a%20b.csv|2',
      '2|c.csv|5',
    ]);
    expect(await files.rows('SELECT input_file_name(), count(*) FROM v GROUP BY input_file_name() ORDER BY 1')).to.eql([
      `file://${files.folder}/named/a%20b.csv|1`,
      `file://${files.folder}/named/c.csv|1`,
    ]);
    expect(await failure(files.rows('SELECT _metadata FROM (SELECT * FROM v)'))).to.include('UNRESOLVED_COLUMN');
  });

  it("has its own path in a table's folder", async () => {
    await files.rows('CREATE TABLE stored USING parquet AS SELECT 1 AS id');
    const [uri] = await files.rows('SELECT input_file_name() FROM stored');
    expect(uri).to.match(/\/stored\/part-[^/]*\.parquet$/);
  });
});
