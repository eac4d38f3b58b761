import type { FunctionDefinition } from '../framework/definition';
import * as digests from './digests';
import * as rowHashes from './row-hashes';

export const HASH_FUNCTIONS: readonly FunctionDefinition[] = [...Object.values(rowHashes), ...Object.values(digests)];
