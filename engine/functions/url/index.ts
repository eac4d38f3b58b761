import type { FunctionDefinition } from '../framework/definition';
import * as encoding from './encoding';
import * as parts from './parts';

export const URL_FUNCTIONS: readonly FunctionDefinition[] = [...Object.values(parts), ...Object.values(encoding)];
