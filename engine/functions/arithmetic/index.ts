import type { FunctionDefinition } from '../framework/definition';
import * as binary from './binary';
import * as bitwise from './bitwise';
import * as signs from './signs';

export const ARITHMETIC_FUNCTIONS: readonly FunctionDefinition[] = Object.values({ ...binary, ...signs, ...bitwise });
