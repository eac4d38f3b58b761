// Values of every type, as SQL. Ordinary ones rarely raise an error, so a statement over them is likely to be compared.
import { parseTypeText } from '../../engine/parser/text';
import { Settings } from '../../engine/settings/settings';
import type { DataType } from '../../engine/types/data-type';
import type { Random } from './random';

export interface Sample {
  readonly sql: string;
  readonly type: DataType;
  readonly ordinary: readonly string[];
  readonly edges: readonly string[];
}

function sample(sql: string, ordinary: string[], edges: string[] = []): Sample {
  return { sql, type: parseTypeText(sql, new Settings()), ordinary, edges };
}

/** Values that are written as strings and cast. */
function casts(sql: string, ordinary: string, edges = ''): Sample {
  const values = (list: string) => (list === '' ? [] : list.split('|').map((text) => `CAST('${text}' AS ${sql})`));
  return sample(sql, values(ordinary), values(edges));
}

const strings = (...texts: string[]) => texts.map((text) => `'${text}'`);

export const SAMPLES = {
  boolean: sample('BOOLEAN', ['true', 'false']),
  tinyint: casts('TINYINT', '0|1|2|-3|7', '127|-128|-1'),
  smallint: casts('SMALLINT', '0|1|-2|12|300', '32767|-32768'),
  int: sample('INT', ['0', '1', '2', '3', '-1', '-4', '10', '37'], ['2147483647', '-2147483648', '1000']),
  bigint: casts('BIGINT', '0|1|-5|64|86400|1700000000', '9223372036854775807|-9223372036854775808|9007199254740993'),
  float: casts('FLOAT', '0|1.5|-2.25|0.1|100', 'NaN|Infinity|-Infinity|-0.0|3.4028235E38|1.0E-10|16777217'),
  double: casts('DOUBLE', '0|1|2.5|-0.5|0.1|123.456|-7', 'NaN|Infinity|-Infinity|-0.0|1E308|4.9E-324|1E7|1E-4|9.3E18'),
  money: casts('DECIMAL(10,2)', '0|1|2.50|-0.05|1234.56', '99999999.99|-99999999.99'),
  whole: casts('DECIMAL(20,0)', '0|3|-15|1000', '99999999999999999999'),
  fine: casts('DECIMAL(38,18)', '0|1|0.333333333333333333|-12.5', '99999999999999999999.999999999999999999|1E-18'),
  string: sample(
    'STRING',
    strings('a', 'abc', 'Hello World', 'b,a,c', ' pad ', 'A'),
    strings('', 'é漢😀ß', 'İi', '%_', 'a\\tb\\n'),
  ),
  numeral: sample(
    'STRING',
    strings('0', '1', '2', '-3', '12'),
    strings(' 7 ', '1.5', '1e2', '+4', 'NaN', '99999999999', 'true'),
  ),
  dateText: sample(
    'STRING',
    strings('2024-02-29', '2021-03-14 02:30:00', '1999-12-31 23:59:59.5'),
    strings('2020-1-2', '2023-02-30', '2020', '2020-06-01T10:00:00Z'),
  ),
  binary: sample('BINARY', ["X'61'", "X'616263'", "X'00'", "X'C3A9'"], ["X''", "X'7F0020'"]),
  date: casts(
    'DATE',
    '2024-02-29|1970-01-01|2021-03-14|2019-12-31|2000-01-31',
    '0001-01-01|9999-12-31|1582-10-10|1969-12-31',
  ),
  timestamp: casts(
    'TIMESTAMP',
    '2024-02-29 12:34:56.789|1970-01-01 00:00:00|2021-03-13 02:30:00|2021-11-07 01:30:00|2019-12-31 23:59:59.999999',
    '1969-12-31 15:59:59.5|1850-06-01 00:00:00|9999-12-30 00:00:00',
  ),
  local: casts(
    'TIMESTAMP_NTZ',
    '2024-02-29 00:00:00|2021-03-14 02:30:00|2021-11-07 01:30:00.25',
    '0001-01-02 00:00:00|1969-12-31 23:59:59.9',
  ),
  months: casts('INTERVAL YEAR TO MONTH', '0-0|0-1|1-2|-2-6', '178956970-7'),
  micros: casts(
    'INTERVAL DAY TO SECOND',
    '0 00:00:00|1 00:00:00|0 01:30:00.5|-3 04:05:06',
    '106751991 04:00:54.775807',
  ),
  ints: sample(
    'ARRAY<INT>',
    ['array(1, 2, 3)', 'array(3, 1, 3)', 'array(2)'],
    ['array(1, NULL)', 'array(int(NULL))', 'slice(array(1), 1, 0)'],
  ),
  doubles: sample(
    'ARRAY<DOUBLE>',
    ['array(1.5D, -2D)', 'array(0D)'],
    ["array(double('NaN'), 1D, NULL, double('NaN'))"],
  ),
  strings: sample(
    'ARRAY<STRING>',
    ["array('a', 'b')", "array('b', 'é', 'b')"],
    ["array('', NULL)", "slice(array(''), 1, 0)"],
  ),
  matrix: sample('ARRAY<ARRAY<INT>>', ['array(array(1), array(2, 3))'], ['array(array(1, NULL), NULL)']),
  map: sample('MAP<STRING, INT>', ["map('a', 1)", "map('b', 2, 'abc', 3)"], ["map('', int(NULL))"]),
  struct: sample(
    'STRUCT<n: INT, s: STRING>',
    ["named_struct('n', 1, 's', 'a')", "named_struct('n', 2, 's', 'b')"],
    ["named_struct('n', int(NULL), 's', 'a')", "named_struct('n', 1, 's', string(NULL))"],
  ),
} satisfies Record<string, Sample>;

export const ALL_SAMPLES: readonly Sample[] = Object.values(SAMPLES);

export function valueOf(sample: Sample, random: Random, edgeChance: number): string {
  if (random.chance(0.12)) return `CAST(NULL AS ${sample.sql})`;
  return random.pick(sample.edges.length > 0 && random.chance(edgeChance) ? sample.edges : sample.ordinary);
}

/** An inline table that grows a column for each value that a statement asks for. `id` numbers its rows. */
export class Table {
  private readonly columns: { name: string; sample: Sample }[] = [];

  constructor(
    private readonly random: Random,
    readonly alias: string,
  ) {}

  column(sample: Sample): string {
    const name = `${this.alias}${this.columns.length}`;
    this.columns.push({ name, sample });
    return name;
  }

  /** Call it after the last `column`. */
  sql(mostRows = 5): string {
    const { random, columns, alias } = this;
    const edgeChance = random.pick([0, 0.15, 0.5]);
    const rows = random.some(2, mostRows, (id) => [
      id,
      ...columns.map(({ sample }) => valueOf(sample, random, edgeChance)),
    ]);
    const names = ['id', ...columns.map(({ name }) => name)];
    return `VALUES ${rows.map((row) => `(${row.join(', ')})`).join(', ')} AS ${alias}(${names.join(', ')})`;
  }
}
