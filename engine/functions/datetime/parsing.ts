import { exactly, NUMERIC, oneOf } from '../../coercion/expected-type';
import type { Settings } from '../../settings/settings';
import { sql, typed } from '../../sql/build';
import type { Operand, Sql } from '../../sql/tree';
import { BIGINT, DATE, STRING, TIMESTAMP, TIMESTAMP_NTZ, type DataType } from '../../types/data-type';
import { isNumeric } from '../../types/predicates';
import { MICROS_PER_SECOND } from '../../values/calendar';
import { modeOf, type Mode } from '../arithmetic/failures';
import type { CallSite, Documentation, ScalarDefinition } from '../framework/definition';
import type { LoweringCall } from '../framework/lowering-call';
import { folded, optional } from '../framework/parameters';
import { scalar, type ScalarForm } from '../framework/scalar';
import { parseText } from './parse-text';
import { DEFAULT_PATTERN } from './patterns';
import { instantAt, localAt, microsOf } from './wall-clock';

const TEXT_OR_DATETIME = oneOf(STRING, DATE, TIMESTAMP, TIMESTAMP_NTZ);

/** For a value that is not text Spark ignores the pattern, and takes the microseconds whatever kind they count. */
function byPattern([value, format]: readonly Operand[], type: DataType, mode: Mode, lowering: LoweringCall): Sql {
  const { cast, settings } = lowering;
  if (value.type.kind === 'string') return parseText(value, format, { type, mode, settings });
  const micros = microsOf(value.type.kind === 'date' ? cast(value, TIMESTAMP) : value);
  return type.kind === 'timestamp_ntz' ? localAt(micros) : cast(typed(instantAt(micros), TIMESTAMP), type);
}

/** Without a pattern it is a cast, which for a number counts seconds only on the way to a TIMESTAMP. */
function byCast(value: Operand, mode: Mode, { cast, type }: LoweringCall): Sql {
  return cast(isNumeric(value.type) && type.kind !== 'timestamp' ? cast(value, STRING) : value, type, mode);
}

function conversion(documentation: Documentation, typeIn: (settings: Settings) => DataType): ScalarDefinition {
  const modeIn = (settings: Settings): Mode => (documentation.name.startsWith('try_') ? 'legacy' : modeOf(settings));
  const common = { returns: ({ settings }: CallSite): DataType => typeIn(settings), nullable: true };
  const overloads: ScalarForm[] = [
    {
      ...common,
      parameters: [oneOf(TEXT_OR_DATETIME, NUMERIC)],
      lower: ([value], lowering) => byCast(value, modeIn(lowering.settings), lowering),
    },
    {
      ...common,
      parameters: [TEXT_OR_DATETIME, folded(STRING)],
      javascript: 'sometimes',
      lower: (args, lowering) => byPattern(args, lowering.type, modeIn(lowering.settings), lowering),
    },
  ];
  return scalar({ ...documentation, overloads });
}

export const toDate = conversion(
  {
    name: 'to_date',
    summary: "Reads a date by a pattern of Java's letters, or without one as a cast does.",
    examples: [["to_date('29.02.2000', 'dd.MM.yyyy')", '2000-02-29']],
  },
  () => DATE,
);

export const tryToDate = conversion(
  {
    name: 'try_to_date',
    summary: 'Reads a date as to_date does, or gives NULL if the text is not valid.',
    examples: [["try_to_date('29.02.2001', 'dd.MM.yyyy')", 'NULL']],
  },
  () => DATE,
);

export const toTimestamp = conversion(
  {
    name: 'to_timestamp',
    summary: "Reads a timestamp by a pattern of Java's letters, or without one as a cast does.",
    examples: [["to_timestamp('2/29/2000 3:04 PM', 'M/d/yyyy h:mm a')", '2000-02-29 15:04:00']],
  },
  (settings) => settings.timestampType,
);

export const tryToTimestamp = conversion(
  {
    name: 'try_to_timestamp',
    summary: 'Reads a timestamp as to_timestamp does, or gives NULL if the text is not valid.',
    examples: [["try_to_timestamp('25:00', 'HH:mm')", 'NULL']],
  },
  (settings) => settings.timestampType,
);

export const toTimestampLtz = conversion(
  {
    name: 'to_timestamp_ltz',
    summary: 'Reads a TIMESTAMP_LTZ as to_timestamp does.',
    examples: [["to_timestamp_ltz('20000229', 'yyyyMMdd')", '2000-02-29 00:00:00']],
  },
  () => TIMESTAMP,
);

export const toTimestampNtz = conversion(
  {
    name: 'to_timestamp_ntz',
    summary: 'Reads a TIMESTAMP_NTZ as to_timestamp does. A zone in the text is ignored.',
    examples: [["to_timestamp_ntz('2000-02-29 08 +05:30', 'yyyy-MM-dd HH XXX')", '2000-02-29 08:00:00']],
  },
  () => TIMESTAMP_NTZ,
);

/** Unlike unix_seconds, it rounds toward zero. */
const SECONDS_BY_PATTERN: ScalarForm = {
  parameters: [exactly(TEXT_OR_DATETIME), optional(folded(STRING), DEFAULT_PATTERN)],
  returns: BIGINT,
  nullable: ({ args, settings }) => !settings.ansi || args.some((arg) => arg.nullable),
  javascript: 'sometimes',
  lower: (args, lowering) =>
    sql`${microsOf(byPattern(args, TIMESTAMP, modeOf(lowering.settings), lowering))} // ${MICROS_PER_SECOND}`,
};

export const toUnixTimestamp = scalar({
  name: 'to_unix_timestamp',
  summary: 'Gives the seconds from the start of 1970 in UTC to a date, a timestamp, or text read by a pattern.',
  ...SECONDS_BY_PATTERN,
  examples: [["to_unix_timestamp('1970-01-02 Z', 'yyyy-MM-dd X')", '86400']],
});

export const unixTimestamp = scalar({
  name: 'unix_timestamp',
  summary: 'Gives the seconds that to_unix_timestamp does, by default for the start of the statement.',
  overloads: [
    SECONDS_BY_PATTERN,
    { parameters: [], replace: (_, { invoke }) => invoke('unix_timestamp', invoke('current_timestamp')) },
  ],
  examples: [["unix_timestamp('1970-01-01 01:00 +0000', 'yyyy-MM-dd HH:mm Z')", '3600']],
});
