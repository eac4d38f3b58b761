import type { FunctionDefinition } from '../framework/definition';
import * as padding from './padding';

export const STRING_FUNCTIONS: readonly FunctionDefinition[] = Object.values({ ...padding });
