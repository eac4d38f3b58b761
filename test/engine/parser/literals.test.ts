import { parseExpressionText } from '../../../engine/parser/text';
import type { Settings } from '../../../engine/settings/settings';
import { typeName } from '../../../engine/types/type-names';
import { itParses, itRefuses, outline } from './outline';

function valueAndType(text: string, settings: Settings): string {
  const node = parseExpressionText(text, settings);
  return node.kind === 'literal' ? `${outline(node)} ${typeName(node.type)}` : node.kind;
}

const NTZ = { 'spark.sql.timestampType': 'TIMESTAMP_NTZ' };

describe('parsing literals', () => {
  itParses(valueAndType, [
    ['-2147483648', '-2147483648 int'],
    ['2147483648', '2147483648 bigint'],
    ['9223372036854775808', '9223372036854775808 decimal(19,0)'],
    ['-128Y', '-128 tinyint'],
    ['00.050', '50 decimal(3,3)'],
    ['1.5e3bd', '1500 decimal(4,0)'],
    ['1e2', '100 double'],
    ['1e2', '100 decimal(3,0)', { 'spark.sql.legacy.exponentLiteralAsDecimal.enabled': 'true' }],
    ['0.1F', `${Math.fround(0.1)} float`],
    ['null', 'null void'],
    [String.raw`'a''b' "\t\101\u00e9\%\z"`, "'a'b\tAé\\%z' string"],
    [String.raw`r'\n'`, "'\\n' string"],
    [String.raw`'\n'`, "'\\n' string", { 'spark.sql.parser.escapedStringLiterals': 'true' }],
    ["'a''b'", "'ab' string", { 'spark.sql.legacy.consecutiveStringLiterals.enabled': 'true' }],
    [String.raw`'\ud83d\ude00\ud800'`, "'😀?' string"],
    ["X'1ff'", '1,255 binary'],
    ["{d '1970-01-03'}", '2 date'],
    ["DATE 'epoch'", '0 date'],
    ["TIMESTAMP '1970-01-01 00:00:01'", '1000000 timestamp'],
    ["TIMESTAMP '1970-01-01 00:00:01'", '1000000 timestamp_ntz', NTZ],
    ["TIMESTAMP '1970-01-01 01:00:00+01:00'", '0 timestamp', NTZ],
    ['INTERVAL 1 YEAR -2 MONTHS', '10 interval year to month'],
    ["INTERVAL -'-1' WEEK", '604800000000 interval day'],
    ["INTERVAL '1 minute 2 milliseconds'", '60002000 interval minute to second'],
    ["INTERVAL -'1:30' HOUR TO MINUTE", '-5400000000 interval hour to minute'],
    ['interval - 1', 'operator'],
  ]);
  itRefuses(parseExpressionText, [
    ['128Y', 'INVALID_NUMERIC_LITERAL_RANGE'],
    ['1e309', 'INVALID_NUMERIC_LITERAL_RANGE'],
    ['3.4028235e38F', 'INVALID_NUMERIC_LITERAL_RANGE'],
    ['1e999999999BD', 'DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION'],
    ["DATE '2021-02-30'", 'INVALID_TYPED_LITERAL'],
    ["X'g'", 'INVALID_TYPED_LITERAL'],
    ["INTERVAL 'soon'", 'INVALID_TYPED_LITERAL'],
    ["COLOUR 'red'", 'UNSUPPORTED_TYPED_LITERAL'],
    ["TIME '10:60'", 'INVALID_TYPED_LITERAL'],
    ['INTERVAL 1 MONTH 1 DAY', 'INVALID_REQUEST'],
    ["INTERVAL '1' SECOND TO DAY", 'INVALID_INTERVAL_FORMAT.UNSUPPORTED_FROM_TO_EXPRESSION'],
    ['INTERVAL 200000000 DAYS', 'INTERVAL_ARITHMETIC_OVERFLOW.WITHOUT_SUGGESTION'],
  ]);
});
