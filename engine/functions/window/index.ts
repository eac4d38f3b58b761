import type { FunctionDefinition } from '../framework/definition';

export const WINDOW_FUNCTIONS: readonly FunctionDefinition[] = [];
