import type { FunctionDefinition } from '../framework/definition';
import * as casts from './casts';
import { typeOf } from './type-of';

export const CONVERSION_FUNCTIONS: readonly FunctionDefinition[] = [...Object.values(casts), typeOf];
