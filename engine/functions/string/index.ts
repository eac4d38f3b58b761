import type { FunctionDefinition } from '../framework/definition';
import * as characters from './characters';
import * as delimited from './delimited';
import * as joining from './joining';
import * as lengths from './lengths';
import * as letterCase from './letter-case';
import * as padding from './padding';
import * as replacing from './replacing';
import * as searching from './searching';
import * as slicing from './slicing';
import * as trimming from './trimming';

export const STRING_FUNCTIONS: readonly FunctionDefinition[] = Object.values({
  ...characters,
  ...delimited,
  ...joining,
  ...lengths,
  ...letterCase,
  ...padding,
  ...replacing,
  ...searching,
  ...slicing,
  ...trimming,
});
