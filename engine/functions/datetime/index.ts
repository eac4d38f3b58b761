import type { FunctionDefinition } from '../framework/definition';

export const DATETIME_FUNCTIONS: readonly FunctionDefinition[] = [];
