import type { FunctionDefinition } from '../framework/definition';
import * as structured from './structured';
import * as xpath from './xpath';

export const XML_FUNCTIONS: readonly FunctionDefinition[] = Object.values({ ...structured, ...xpath });
