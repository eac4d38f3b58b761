import type { FunctionDefinition } from '../framework/definition';
import * as structured from './structured';

export const CSV_FUNCTIONS: readonly FunctionDefinition[] = Object.values(structured);
