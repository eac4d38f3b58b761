import type { FunctionDefinition } from '../framework/definition';
import { padChar } from './char-padding';
import * as comparisons from './comparisons';
import * as extremes from './extremes';
import * as like from './like';
import * as logic from './logic';
import * as membership from './membership';
import * as unknown from './unknown';

export const PREDICATE_FUNCTIONS: readonly FunctionDefinition[] = Object.values({
  ...comparisons,
  ...logic,
  ...membership,
  ...unknown,
  ...like,
  ...extremes,
  padChar,
});
