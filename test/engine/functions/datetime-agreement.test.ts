import { expect } from 'chai';
import fc from 'fast-check';
import { DATETIME_PATTERN_LENGTH } from '../../../engine/limits/datetime';
import { TestEngine } from '../../support/test-engine';

// A constant pattern or zone runs in DuckDB, and one from a column in JavaScript, so one query can compare the two.

const SEED = Number(process.env.DATETIME_TEST_SEED ?? 1);
const SAMPLES = Number(process.env.DATETIME_TEST_SAMPLES ?? 12);

const SESSIONS: readonly (readonly [zone: string, policy: string])[] = [
  ['America/Los_Angeles', 'CORRECTED'],
  ['+05:45', 'CORRECTED'],
  ['Australia/Lord_Howe', 'LEGACY'],
];

const SEPARATORS = ['', '', '-', '/', ' ', ':', '.', ', ', "'T'", '%', '年'];
const PARSED_FIELDS = [
  ['yyyy', 'yyyy', 'yy'],
  ['MM', 'M', 'MMM', 'MMMM'],
  ['dd', 'd'],
  ['HH', 'H', 'hh a', 'h a'],
  ['mm', 'm'],
  ['ss', 's'],
  ['S', 'SSS', 'SSSSSS'],
  ['XXX', 'X', 'Z', 'XX'],
];
const FORMATTED_FIELDS = [...PARSED_FIELDS, ['y', 'D', 'DDD', 'E', 'EEEE', 'k', 'KK', 'SS', 'SSSSSSSS']];

function patterns(fields: readonly (readonly string[])[]): string[] {
  const parts = fields.map((choices) =>
    fc.option(fc.tuple(fc.constantFrom(...SEPARATORS), fc.constantFrom(...choices)), { freq: 4 }),
  );
  const pattern = fc.tuple(...parts).map((chosen) => chosen.flatMap((part) => part ?? []).join(''));
  // Runs that meet would make another field.
  const distinct = pattern.filter((text) => text !== '' && !/y{5}|S{9}|X{4}|SSSSSSS?S{2}/.test(text));
  return fc.sample(distinct, { seed: SEED, numRuns: SAMPLES });
}

/** Microseconds: mostly recent, some in the hours around a change of offset, and some in far years. */
const INSTANTS: readonly bigint[] = fc.sample(
  fc.oneof(
    { weight: 4, arbitrary: fc.bigInt(-3n * 10n ** 15n, 4n * 10n ** 15n) },
    fc.integer({ min: -4, max: 4 }).map((halves) => 1_615_716_000_000_000n + BigInt(halves) * 1_800_000_000n),
    fc.integer({ min: -4, max: 4 }).map((halves) => 1_636_275_600_000_000n + BigInt(halves) * 1_800_000_000n),
    fc.bigInt(-(10n ** 17n), 3n * 10n ** 17n),
  ),
  { seed: SEED, numRuns: 80, unbiased: true },
);

const INSTANT_ROWS = `(SELECT timestamp_micros(m) ts FROM VALUES ${INSTANTS.map((m) => `(${m}L)`).join(', ')}, (NULL) t(m))`;

/** The text as it is, and with each kind of damage that DuckDB's own parser forgives or Java does. */
function spellingsOf(text: string): string[] {
  const swaps = [
    ['0', ''],
    ['1', '3'],
    ['2', '6'],
    ['1', '0'],
    [' ', '  '],
  ];
  const edged = [` ${text}`, `${text} `, `0${text}`, `+${text}`, text.slice(1), text.slice(0, -1)];
  return [text, text.toLowerCase(), ...edged, ...swaps.map(([from, to]) => text.replace(from, to))];
}

describe('date functions in DuckDB and in JavaScript', () => {
  let engine: TestEngine;
  before(async () => {
    engine = await TestEngine.open();
  });
  after(() => engine.close());

  /** `call` gets the constant, and then a column that holds it. */
  async function expectAgreement(from: string, constant: string, call: (argument: string) => string): Promise<void> {
    const [native, hosted] = [call(`"${constant}"`), call('c')];
    const rows = await engine.rows(
      `SELECT *, string(${native}), string(${hosted}) FROM ${from}, VALUES ("${constant}") v(c)`,
    );
    expect(rows.length).to.be.above(0);
    expect(rows.filter((row) => row.at(-1) !== row.at(-2)).slice(0, 3), native).to.deep.equal([]);
  }

  for (const [zone, policy] of SESSIONS) {
    describe(`in ${zone} under ${policy} rules`, () => {
      // Under the legacy rules, weekdays of the Julian calendar are refused.
      const instants = policy === 'LEGACY' ? `(SELECT * FROM ${INSTANT_ROWS} WHERE year(ts) > 1582)` : INSTANT_ROWS;
      before(async () => {
        await engine.rows(`SET spark.sql.session.timeZone=${zone}`);
        await engine.rows(`SET spark.sql.legacy.timeParserPolicy=${policy}`);
      });

      for (const pattern of patterns(FORMATTED_FIELDS)) {
        it(`format ${pattern} alike`, async () => {
          await expectAgreement(instants, pattern, (format) => `date_format(ts, ${format})`);
          await expectAgreement(instants, pattern, (format) => `date_format(date(ts), ${format})`);
          await expectAgreement(instants, pattern, (format) => `from_unixtime(unix_seconds(ts), ${format})`);
        });
      }

      for (const pattern of patterns(PARSED_FIELDS)) {
        it(`parse ${pattern} alike`, async () => {
          const written = await engine.rows(
            `SELECT date_format(ts, "${pattern}") FROM ${instants} WHERE year(ts) BETWEEN -999 AND 9999 LIMIT 25`,
          );
          const spellings = written.flatMap(([text]) => spellingsOf(String(text)));
          const texts = `VALUES ${spellings.map((text) => `('${text}')`).join(', ')}, (NULL) t(s)`;
          await expectAgreement(texts, pattern, (format) => `unix_micros(try_to_timestamp(s, ${format}))`);
          await expectAgreement(texts, pattern, (format) => `try_to_date(s, ${format})`);
        });
      }
    });
  }

  for (const zone of ['America/Los_Angeles', 'Europe/Dublin', 'Asia/Kathmandu', 'PST', '-09:30']) {
    it(`shift to and from ${zone} alike`, async () => {
      await expectAgreement(INSTANT_ROWS, zone, (name) => `unix_micros(from_utc_timestamp(ts, ${name}))`);
      await expectAgreement(INSTANT_ROWS, zone, (name) => `unix_micros(to_utc_timestamp(ts, ${name}))`);
    });
  }

  for (const zone of ['America/Recife', 'Africa/Cairo', 'Pacific/Apia', 'Australia/Lord_Howe']) {
    it(`place the wall-clock times of ${zone} as a cast does`, async () => {
      await engine.rows(`SET spark.sql.session.timeZone=${zone}`);
      // Each half hour of four years in which these regions changed their rules.
      const halfHours = `SELECT date_format(timestamp_seconds(start + id * 1800), 'yyyy-MM-dd') day, id % 48 half
        FROM range(17520), VALUES (946684800L), (1262304000L), (1293840000L), (2066000000L) t(start)`;
      const texts = `SELECT day || ' ' || lpad(half DIV 2, 2, '0') || if(half % 2 = 0, ':00', ':30') s FROM (${halfHours})`;
      const differing = `SELECT s FROM (${texts}) WHERE NOT to_timestamp(s, 'yyyy-MM-dd HH:mm') <=> timestamp(s) LIMIT 3`;
      expect(await engine.rows(differing)).to.deep.equal([]);
    });
  }

  it('build the same values from columns as from constants', async () => {
    const near = (least: number, most: number): fc.Arbitrary<number> => fc.integer({ min: least - 1, max: most + 1 });
    const fields = fc.tuple(near(-400, 2400), near(1, 12), near(27, 31), near(0, 23), near(0, 59), near(0, 60));
    const rows = fc.sample(fields, { seed: SEED, numRuns: 4 * SAMPLES });
    const calls = (args: string): string =>
      `string(try_make_timestamp(${args})), string(try_make_timestamp_ntz(${args})), string(make_interval(${args}))`;
    const values = rows.map((row, index) => `(${index}, ${row.join(', ')})`).join(', ');
    const fromColumns = await engine.rows(
      `SELECT ${calls('y, m, d, h, i, s')} FROM VALUES ${values} t(id, y, m, d, h, i, s) ORDER BY id`,
    );
    const [fromConstants] = await engine.rows(`SELECT ${rows.map((row) => calls(row.join(', '))).join(', ')}`);
    expect(fromColumns.flat()).to.deep.equal(fromConstants);
  });

  it('take a pattern as long as the limit, and refuse a longer one', async () => {
    await engine.rows('SET spark.sql.legacy.timeParserPolicy=CORRECTED');
    const nested = (length: number): string =>
      `SELECT year(to_date(date_format(d, p), p)) FROM VALUES (DATE '2020-01-01', '${'yyyy'.padStart(length, '[')}') t(d, p)`;
    expect(await engine.rows(nested(DATETIME_PATTERN_LENGTH.maximum))).to.deep.equal([[2020]]);
    const refused = await engine.query(nested(DATETIME_PATTERN_LENGTH.maximum + 1));
    expect(refused.error).to.equal('LIMIT_EXCEEDED.DATETIME_PATTERN_LENGTH');
  });
});
