import type { FunctionDefinition } from '../framework/definition';
import * as extracting from './extracting';
import * as matching from './matching';
import * as replacing from './replacing';
import * as splitting from './splitting';

export const REGEX_FUNCTIONS: readonly FunctionDefinition[] = Object.values({
  ...extracting,
  ...matching,
  ...replacing,
  ...splitting,
});
