import type { FunctionDefinition } from '../framework/definition';

export const COLLECTION_FUNCTIONS: readonly FunctionDefinition[] = [];
