import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { failure, Files } from './fixture';

describe('CSV files', () => {
  const files = new Files();

  it('keeps stray quotes as Spark does', async () => {
    const lines = [
      '"x"y,2',
      '"x" ,2',
      ' "x",2',
      '"x""y",2',
      '"x\\"y",2',
      '"x\\\\y","p\\qr"',
      '"x,2',
      '"",""',
      '   ',
      '1,"',
    ];
    const rows = ['"x"y|2', 'x|2', ' "x"|2', '"x""y"|2', 'x"y|2', 'x\\y|p\\qr', 'x,2|NULL', 'NULL|NULL', '1|"'];
    expect(await files.read('csv', files.write('quotes.csv', lines.join('\n')))).to.eql(rows);
  });

  it('infers types and mends names', async () => {
    const path = files.write(
      'types.csv',
      'a,A,,d,e,f,g\n1,3000000000, 2,2024-01-05,2024-1-5,TRUE,99999999999999999999\n',
    );
    await files.read('csv', path, '', 'header true, inferSchema true');
    expect(await files.schema()).to.equal(
      'a0 int, A1 bigint, _c2 double, d date, e timestamp, f boolean, g decimal(20,0)',
    );
  });

  it("gives the same rows through DuckDB's reader and through JavaScript", async () => {
    const text =
      'i,m,b,t,z,s\r\n1,-0.25,TRUE,2024-02-29,2024-03-10 02:30:00,"a,\\"b"\r\n\r\n,,,,,\r\n"2",1,false,1000-01-01,2024-11-03T01:30:00.5+02:00, x \r\n';
    const columns = 'i INT, m DECIMAL(4,2), b BOOLEAN, t DATE, z TIMESTAMP, s STRING';
    const rows = [
      '1|-0.25|true|2024-02-29|2024-03-10 03:30:00|a,"b',
      'NULL|NULL|NULL|NULL|NULL|NULL',
      '2|1.00|false|1000-01-01|2024-11-02 16:30:00.5| x ',
    ];
    const variants: [string, string | Buffer, string][] = [
      ['plain.csv', text, 'read_csv'],
      ['plain.csv.gz', gzipSync(text), 'read_csv'],
      ['marked.csv', `\ufeff${text}`, 'firesteel-rows'],
      ['wide.csv', Buffer.from(`\ufeff${text}`, 'utf16le'), 'firesteel-rows'],
      ['mixed.csv', text.replace('\r\n', '\n'), 'firesteel-rows'],
    ];
    for (const [name, content, reader] of variants) {
      expect(await files.read('csv', files.write(name, content), columns, 'header true'), name).to.eql(rows);
      expect((await files.rows('EXPLAIN EXTENDED SELECT * FROM v'))[0], name).to.include(reader);
    }
  });

  it('treats malformed records by mode, judging only the columns in use', async () => {
    const path = files.write('ragged.csv', '1,2\n3\n4,x\n5,6,7\n');
    const kept = ['1|2|NULL', '3|NULL|3', '4|NULL|4,x', '5|6|5,6,7'];
    expect(await files.read('csv', path, 'a INT, b INT, _corrupt_record STRING')).to.eql(kept);
    expect(files.log.join()).to.include('Malformed records');
    expect(await files.read('csv', path, 'a INT, b INT', "mode 'DROPMALFORMED'")).to.eql(['1|2']);
    expect(await files.rows('SELECT a FROM v')).to.eql(['1', '3', '4', '5']);
    expect(await failure(files.read('csv', path, 'a INT, b INT', "mode 'FAILFAST'"))).to.include(path);
  });

  it('reads quoted line breaks with multiLine', async () => {
    const path = files.write('lines.csv', 'a,b\r\n"x\r\ny",1\r\n\r\n"p\rq",2\r\n');
    expect(await files.read('csv', path, '', 'header true, multiLine true')).to.eql(['x\ny|1', 'p\rq|2']);
  });

  it('reads dates by pattern', async () => {
    const path = files.write('dates.csv', '05/Jan/2024,1/2/24 3:04 PM\n31/feb/2024,2024-01-05\n');
    const options = "dateFormat 'dd/MMM/yyyy', timestampFormat 'M/d/yy h:mm a'";
    expect(await files.read('csv', path, 'a DATE, b TIMESTAMP', options)).to.eql([
      '2024-01-05|2024-01-02 15:04:00',
      'NULL|NULL',
    ]);
  });

  it('names the option that mends an encoding, a damaged file, and an option that it lacks', async () => {
    const path = files.write('latin.csv', Buffer.from('Köln\n', 'latin1'));
    expect(await failure(files.read('csv', path))).to.include('option encoding');
    expect(await files.read('csv', path, '', "encoding 'ISO-8859-1'")).to.eql(['Köln']);
    const cut = files.write('cut.csv.gz', gzipSync('1,2\n'.repeat(100)).subarray(0, 20));
    expect(await failure(files.read('csv', cut))).to.include(cut);
    expect(await failure(files.read('csv', path, '', "locale 'de'"))).to.match(/NOT_IMPLEMENTED.*locale/);
  });

  it('treats a stray quote as unescapedQuoteHandling says', async () => {
    const path = files.write('stray.csv', 'a,b\n"p"q"r",3\n"m" n,4\n"x""y",5\n');
    const read = (rule: string): Promise<string[]> => files.read('csv', path, '', `unescapedQuoteHandling '${rule}'`);
    expect(await read('STOP_AT_CLOSING_QUOTE')).to.eql(['a|b', 'p"q"r|3', 'm" n,4|NULL', 'x""y|5']);
    expect(await read('SKIP_VALUE')).to.eql(['a|b', 'NULL|3', 'NULL|4', 'NULL|5']);
    expect(await failure(read('RAISE_ERROR')))
      .to.include('FAILED_READ_FILE')
      .and.include(path);
    expect(await failure(read('BACK_TO_DELIMITER'))).to.include('NOT_IMPLEMENTED');
  });

  it('checks the header of the columns in use when enforceSchema is false', async () => {
    const [path, options] = [files.write('header.csv', 'a,b\n1,2\n'), 'header true, enforceSchema false'];
    expect(await files.read('csv', path, 'A INT, b INT', options)).to.eql(['1|2']);
    expect(await failure(files.read('csv', path, 'a INT', options))).to.include('more columns');
    expect(await failure(files.read('csv', path, 'a INT, c INT', options))).to.include('lacks `c`');
    expect(await files.rows('SELECT a FROM v')).to.eql(['1']);
  });

  it('leaves an inner quote alone when escapeQuotes is false', async () => {
    const sql = `SELECT to_csv(struct('x"y', '"x', 'a,"b'), map('escapeQuotes', 'false'))`;
    expect(await files.rows(sql)).to.eql(['x"y,"\\"x","a,\\"b"']);
  });

  it('widens a type for a value far into the file', async () => {
    const path = files.write(
      'late.csv',
      `${'1,1,2024-01-05,,true\n'.repeat(9000)}3000000000,1.5,2024-01-05 01:02:03,7,x\n`,
    );
    await files.read('csv', path, '', 'inferSchema true');
    expect(await files.schema()).to.equal('_c0 bigint, _c1 double, _c2 timestamp, _c3 int, _c4 string');
  });
});
