import { call, sql, when } from '../../sql/build';
import { INT, STRING } from '../../types/data-type';
import { optional } from '../framework/parameters';
import { scalar } from '../framework/scalar';

export const lpad = scalar({
  name: 'lpad',
  summary: 'Pads a string on the left to a length, or cuts it to that length.',
  parameters: [STRING, INT, optional(STRING, ' ')],
  returns: STRING,
  // DuckDB raises on an empty pad; Spark only cuts.
  lower: ([text, length, pad]) =>
    when(sql`${pad} = '' AND ${length} > 0`, call('left', text, length)).otherwise(call('lpad', text, length, pad)),
  examples: [["lpad('hi', 4, '*')", '**hi']],
});
