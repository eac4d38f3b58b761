import type { FunctionDefinition } from '../framework/definition';

export const REGEX_FUNCTIONS: readonly FunctionDefinition[] = [];
