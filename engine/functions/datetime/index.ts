import type { FunctionDefinition } from '../framework/definition';
import * as fields from './fields';

export const DATETIME_FUNCTIONS: readonly FunctionDefinition[] = Object.values({ ...fields });
