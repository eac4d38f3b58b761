import { truncateSync } from 'node:fs';
import { expect } from 'chai';
import type { Limit } from '../../../engine/limits/limit';
import * as limits from '../../../engine/limits/sources';
import { failure, Files } from './fixture';

describe('limits on files', () => {
  const files = new Files();

  function bothSides(limit: Limit, attempt: (amount: number) => Promise<string[]>): void {
    it(`allows ${limit.maximum} ${limit.counts}, and no more`, async () => {
      expect(await attempt(limit.maximum)).to.have.length(1);
      expect(await failure(attempt(limit.maximum + 1))).to.include(`LIMIT_EXCEEDED.${limit.name}`);
    });
  }

  bothSides(limits.FOLDER_DEPTH, (depth) => {
    files.write(`deep${depth}/${'d/'.repeat(depth)}a.csv`, '1');
    return files.read('csv', `${files.folder}/deep${depth}`, '', 'recursiveFileLookup true');
  });

  bothSides(limits.GLOB_ALTERNATIVES, (count) =>
    files.read('csv', `${files.write('glob.csv', '1')}{${','.repeat(count - 1)}}`),
  );

  bothSides(limits.PARTITION_NAME_BYTES, async (bytes) => {
    await files.rows(
      `CREATE TABLE t${bytes} USING parquet PARTITIONED BY (k) AS SELECT 1 a, '${'x'.repeat(bytes - 2)}' k`,
    );
    return files.rows(`SELECT * FROM t${bytes}`);
  });

  bothSides(limits.RECORD_LENGTH, (length) => files.read('csv', files.write('long.csv', 'x'.repeat(length)), 'a INT'));

  bothSides(limits.DATA_DEPTH, (depth) =>
    files.read('json', files.write('nested.json', `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`), 'a STRING'),
  );

  bothSides(limits.INFERRED_FIELDS, (count) => {
    const members = Array.from({ length: count }, (_, index) => `"k${index}":1`);
    return files.rows(`SELECT k0 FROM json.\`${files.write('wide.json', `{${members.join()}}`)}\``);
  });

  // The maximum is lowered for these two, whose real ones take a million files and two gigabytes to reach.
  function lowered(limit: Limit, maximum: number, attempt: (amount: number) => Promise<string[]>): void {
    it(`allows the most ${limit.counts}, and no more`, async () => {
      const usual = limit.maximum;
      Object.assign(limit, { maximum });
      try {
        expect(await attempt(maximum)).to.eql([String(maximum)]);
        expect(await failure(attempt(maximum + 1))).to.include(`LIMIT_EXCEEDED.${limit.name}`);
      } finally {
        Object.assign(limit, { maximum: usual });
      }
    });
  }

  lowered(limits.LISTED_FILES, 20, (count) => {
    for (let index = 0; index < count; index++) files.write(`many/${index}.csv`, '1');
    return files.rows(`SELECT count(*) FROM csv.\`${files.folder}/many\``);
  });

  lowered(limits.BINARY_FILE_BYTES, 1000, (bytes) => {
    const path = files.write('large.bin', '');
    truncateSync(path, bytes);
    return files.rows(`SELECT length(content) FROM binaryFile.\`${path}\``);
  });

  it('bounds the footer that a Parquet file claims', async () => {
    const claiming = (length: number): Promise<string> => {
      const bytes = Buffer.alloc(length + 12);
      bytes.writeUInt32LE(length, length + 4);
      bytes.write('PAR1', length + 8);
      return failure(files.read('parquet', files.write('footer.parquet', bytes)));
    };
    expect(await claiming(limits.PARQUET_FOOTER_BYTES.maximum)).to.include('footer is damaged');
    expect(await claiming(limits.PARQUET_FOOTER_BYTES.maximum + 1)).to.include('LIMIT_EXCEEDED.PARQUET_FOOTER_BYTES');
  });
});
