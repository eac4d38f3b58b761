import type { FunctionDefinition } from '../framework/definition';
import * as assertions from './assertions';
import * as identity from './identity';
import { INPUT_FILE_FUNCTIONS, sparkPartitionId } from './row-origin';
import * as uniqueIds from './unique-ids';

export const SESSION_FUNCTIONS: readonly FunctionDefinition[] = [
  ...Object.values(identity),
  ...Object.values(uniqueIds),
  ...Object.values(assertions),
  ...INPUT_FILE_FUNCTIONS,
  sparkPartitionId,
];
