import { ANY } from '../../coercion/expected-type';
import { BIGINT, TINYINT } from '../../types/data-type';
import { repeated } from '../framework/parameters';
import { scalar } from '../framework/scalar';

export const grouping = scalar({
  name: 'grouping',
  summary: "Gives 1 if a row's grouping set leaves the key out, and 0 if it has it.",
  parameters: [ANY],
  replace: (args) => ({ kind: 'grouping', name: 'grouping', args, type: TINYINT, nullable: false }),
  examples: [['SELECT grouping(k) AS g FROM VALUES (5) t(k) GROUP BY ROLLUP (k) ORDER BY g', '0; 1']],
});

export const groupingId = scalar({
  name: 'grouping_id',
  summary: "Gives a number with one bit for each key, set if a row's grouping set leaves that key out.",
  parameters: [repeated(ANY)],
  replace: (args) => ({ kind: 'grouping', name: 'grouping_id', args, type: BIGINT, nullable: false }),
  examples: [['SELECT grouping_id() AS g FROM VALUES (5, 6) t(a, b) GROUP BY ROLLUP (a, b) ORDER BY g', '0; 1; 3']],
});
