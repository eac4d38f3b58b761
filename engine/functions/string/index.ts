import type { FunctionDefinition } from '../framework/definition';
import * as padding from './padding';
import * as slicing from './slicing';

export const STRING_FUNCTIONS: readonly FunctionDefinition[] = Object.values({ ...padding, ...slicing });
