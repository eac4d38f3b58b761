import type { FunctionDefinition } from '../framework/definition';
import * as identity from './identity';

export const SESSION_FUNCTIONS: readonly FunctionDefinition[] = Object.values(identity);
