import type { FunctionDefinition } from '../framework/definition';
import * as structs from './structs';

export const COLLECTION_FUNCTIONS: readonly FunctionDefinition[] = Object.values({ ...structs });
