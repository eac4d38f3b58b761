import type { FunctionDefinition } from '../framework/definition';

export const AGGREGATE_FUNCTIONS: readonly FunctionDefinition[] = [];
