import { ANY } from '../../coercion/expected-type';
import { literal } from '../../sql/literal';
import { STRING } from '../../types/data-type';
import { typeName } from '../../types/type-names';
import { scalar } from '../framework/scalar';

export const typeOf = scalar({
  name: 'typeof',
  summary: "Gives the name of a value's type.",
  parameters: [ANY],
  returns: STRING,
  nullable: false,
  lower: ([value]) => literal(typeName(value.type), STRING),
  examples: [['typeof(array(1.5))', 'array<decimal(2,1)>']],
});
