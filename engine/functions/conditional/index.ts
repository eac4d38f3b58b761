import type { FunctionDefinition } from '../framework/definition';
import * as branching from './branching';
import * as nulls from './nulls';

export const CONDITIONAL_FUNCTIONS: readonly FunctionDefinition[] = Object.values({ ...branching, ...nulls });
