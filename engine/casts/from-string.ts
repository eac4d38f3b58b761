import { wholeDigits } from '../coercion/decimal-rules';
import { SqlError } from '../errors/sql-error';
import { call, FALSE, list, NULL, sql, text, TRUE, when } from '../sql/build';
import type { Operand, Sql } from '../sql/tree';
import { toInstant } from '../sql/zones';
import { MAX_DECIMAL_PRECISION, TIMESTAMP_NTZ, type DecimalType, type StringType } from '../types/data-type';
import { INTEGRAL_BITS } from '../types/predicates';
import { parseDate, parseTimestamp, parseTimestampNtz } from '../values/datetime-parse';
import { parseDecimalText, parseFloating, parseInteger, unscaledOf } from '../values/number-parse';
import { trimBlanks } from '../values/trim';
import { hosted, orElse, tryPhysical, type CastStep, type Conversion } from './conversion';
import { decimalFromText } from './decimal-from-text';
import { orRejected, reject, rejected } from './failures';
import { fitted } from './to-decimal';
import type { FloatingType } from './to-floating';
import { integralValue, type IntegralType } from './to-integral';

// DuckDB's casts take other text than Spark's (`1_000`, `0x1F`, `24:00:00`), so they get only what matches these.
const BLANKS = String.raw`[\x00-\x20\x7f]*`;
const PLAIN_FLOAT = String.raw` *[+-]?\d+(\.\d+)?([eE][+-]?\d{1,3})? *`;
const ISO_DATE = String.raw`\d{4}-\d\d?-\d\d?`;
const ISO_TIME = String.raw`[ T]([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d{1,9})?`;
const ISO_OFFSET = String.raw`(Z|[+-](0\d|1[0-7]):[0-5]\d)`;

const TRUE_WORDS = ['t', 'true', 'y', 'yes', '1'];
const FALSE_WORDS = ['f', 'false', 'n', 'no', '0'];

function matches(value: Sql, pattern: string): Sql {
  return call('regexp_full_match', value, text(pattern));
}

/** Leaves to JavaScript the text that `attempt` does not read, unless it lacks what all valid text `contains`. */
function orHosted(attempt: Sql, contains: string, value: Operand, cast: CastStep): Sql {
  const mayBeValid = call('regexp_matches', value, text(contains));
  return orElse(value, attempt, when(mayBeValid, hosted(value, cast)).otherwise(rejected('malformed', value, cast)));
}

function readIfMatching(value: Sql, pattern: string, { to }: CastStep): Sql {
  return when(matches(value, pattern), tryPhysical(value, to)).otherwise(NULL);
}

export const stringToBoolean: Conversion = {
  compute(value, cast) {
    const word = trimBlanks(value as string).toLowerCase();
    return TRUE_WORDS.includes(word) || (FALSE_WORDS.includes(word) ? false : reject('malformed', value, cast));
  },
  lower(value, cast) {
    const word = call('lower', call('regexp_extract', value, text(`^${BLANKS}([A-Za-z01]+)${BLANKS}$`), 1));
    const attempt = when(sql`${value} = 'true'`, TRUE)
      .when(sql`${value} = 'false'`, FALSE)
      .when(sql`${word} IN (${list(TRUE_WORDS.map(text))})`, TRUE)
      .when(sql`${word} IN (${list(FALSE_WORDS.map(text))})`, FALSE)
      .otherwise(NULL);
    return orRejected('malformed', attempt, value, cast);
  },
};

export const stringToIntegral: Conversion<StringType, IntegralType> = {
  compute(value, cast) {
    const parsed = parseInteger(value as string, INTEGRAL_BITS[cast.to.kind], cast.mode === 'legacy');
    return parsed === undefined ? reject('malformed', value, cast) : integralValue(parsed, cast.to);
  },
  lower(value, cast) {
    const digits = cast.mode === 'legacy' ? String.raw`(?:(\d+)(?:\.\d*)?|\.\d*)` : String.raw`(\d+)`;
    const padded = `^${BLANKS}([+-]?)${digits}${BLANKS}$`;
    const cleaned = call('regexp_replace', value, text(padded), text(String.raw`\10\2`));
    const attempt = when(matches(value, String.raw`-?\d+`), tryPhysical(value, cast.to))
      .when(matches(value, padded), tryPhysical(cleaned, cast.to))
      .otherwise(NULL);
    return orRejected('malformed', attempt, value, cast);
  },
};

export const stringToFloating: Conversion<StringType, FloatingType> = {
  compute: (value, cast) => parseFloating(value as string, cast.to.kind) ?? reject('malformed', value, cast),
  lower(value, cast) {
    const attempt = readIfMatching(value, PLAIN_FLOAT, cast);
    return orHosted(attempt, String.raw`(?i)\d|inf|nan`, value, cast);
  },
};

export const stringToDecimal: Conversion<StringType, DecimalType> = {
  compute(value, cast) {
    const parsed = parseDecimalText(value as string);
    if (!parsed) return reject('malformed', value, cast);
    const unscaled = unscaledOf(parsed, cast.to.scale);
    if (unscaled !== undefined) return fitted(unscaled, value, cast);
    if (cast.mode !== 'ansi') return null;
    const detail = `A number with ${parsed.wholeDigits} whole digits is too large: a decimal has at most ${MAX_DECIMAL_PRECISION}.`;
    throw new SqlError('NUMERIC_OUT_OF_SUPPORTED_RANGE', detail);
  },
  lower(value, cast) {
    const plain = String.raw`[+-]?\d{1,${Math.max(1, wholeDigits(cast.to))}}(\.\d{1,40})?`;
    const attempt = when(matches(value, plain), decimalFromText(value, cast.to)).otherwise(NULL);
    return orHosted(attempt, String.raw`\p{Nd}`, value, cast);
  },
};

export const stringToDate: Conversion = {
  compute: (value, cast) => parseDate(value as string) ?? reject('malformed', value, cast),
  lower(value, cast) {
    const attempt = when(matches(value, ISO_DATE), tryPhysical(value, cast.to))
      .when(matches(value, String.raw`\d{4}-\d\d-\d\d[ T].*`), tryPhysical(call('left', value, 10), cast.to))
      .otherwise(NULL);
    return orHosted(attempt, String.raw`\d{4}`, value, cast);
  },
};

export const stringToTimestamp: Conversion = {
  compute: (value, cast) => parseTimestamp(value as string, cast.settings.zone) ?? reject('malformed', value, cast),
  lower(value, cast) {
    const instant = toInstant(tryPhysical(value, TIMESTAMP_NTZ), cast.settings.zone);
    const attempt = when(matches(value, `${ISO_DATE}(${ISO_TIME})?`), instant)
      .when(matches(value, ISO_DATE + ISO_TIME + ISO_OFFSET), tryPhysical(value, cast.to))
      .otherwise(NULL);
    return orHosted(attempt, String.raw`\d`, value, cast);
  },
};

export const stringToTimestampNtz: Conversion = {
  compute: (value, cast) => parseTimestampNtz(value as string) ?? reject('malformed', value, cast),
  lower: (value, cast) =>
    orHosted(readIfMatching(value, `${ISO_DATE}(${ISO_TIME}Z?)?`, cast), String.raw`\d{4}`, value, cast),
};

export const stringToBinary: Conversion = {
  compute: (value) => Buffer.from(value as string, 'utf8'),
  lower: (value) => call('encode', value),
};
