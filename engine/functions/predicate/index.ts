import type { FunctionDefinition } from '../framework/definition';

export const PREDICATE_FUNCTIONS: readonly FunctionDefinition[] = [];
