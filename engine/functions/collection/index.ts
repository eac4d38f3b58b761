import type { FunctionDefinition } from '../framework/definition';
import * as access from './access';
import * as concat from './concat';
import * as constructors from './constructors';
import * as mapParts from './map-parts';
import * as structs from './structs';

export const COLLECTION_FUNCTIONS: readonly FunctionDefinition[] = Object.values({
  ...access,
  ...concat,
  ...constructors,
  ...mapParts,
  ...structs,
});
