import { exactly } from '../../coercion/expected-type';
import { sql } from '../../sql/build';
import { BOOLEAN } from '../../types/data-type';
import { scalar } from '../framework/scalar';

export const isUnknown = scalar({
  name: 'isunknown',
  internal: true,
  summary: 'Tells whether a boolean is NULL.',
  parameters: [exactly(BOOLEAN)],
  returns: BOOLEAN,
  nullable: false,
  display: ([value]) => `(${value} IS UNKNOWN)`,
  lower: ([value]) => sql`${value} IS NULL`,
  examples: [['(1 = NULL) IS UNKNOWN', 'true']],
});

export const isNotUnknown = scalar({
  name: 'isnotunknown',
  internal: true,
  summary: 'Tells whether a boolean is true or false.',
  parameters: [exactly(BOOLEAN)],
  returns: BOOLEAN,
  nullable: false,
  display: ([value]) => `(${value} IS NOT UNKNOWN)`,
  lower: ([value]) => sql`${value} IS NOT NULL`,
  examples: [['(1 = 2) IS NOT UNKNOWN', 'true']],
});
