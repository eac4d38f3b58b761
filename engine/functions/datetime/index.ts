import type { FunctionDefinition } from '../framework/definition';
import * as current from './current';
import * as dateSteps from './date-steps';
import * as epochs from './epochs';
import * as extract from './extract';
import * as fields from './fields';
import * as formatting from './formatting';
import * as makeDatetimes from './make-datetimes';
import * as makeIntervals from './make-intervals';
import * as monthsBetween from './months-between';
import * as parsing from './parsing';
import * as timestampUnits from './timestamp-units';
import * as truncation from './truncation';
import * as zoneShifts from './zone-shifts';

export const DATETIME_FUNCTIONS: readonly FunctionDefinition[] = Object.values({
  ...current,
  ...dateSteps,
  ...epochs,
  ...extract,
  ...fields,
  ...formatting,
  ...makeDatetimes,
  ...makeIntervals,
  ...monthsBetween,
  ...parsing,
  ...timestampUnits,
  ...truncation,
  ...zoneShifts,
});
