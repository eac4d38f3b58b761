import { ANY } from '../../coercion/expected-type';
import { notImplemented } from '../../errors/sql-error';
import { call } from '../../sql/build';
import { asPhysical } from '../../sql/physical-types';
import { DATE, INT, STRING } from '../../types/data-type';
import { isAnsiInterval } from '../../types/predicates';
import { constant } from '../framework/parameters';
import { scalar } from '../framework/scalar';

export const year = scalar({
  name: 'year',
  summary: 'Gives the year of a date.',
  parameters: [DATE],
  returns: INT,
  lower: ([date]) => asPhysical(call('year', date), INT),
  examples: [["year(DATE '1999-12-31')", '1999']],
});

export const extract = scalar({
  name: 'extract',
  summary: 'Gives one field of a date or a timestamp.',
  parameters: [constant(STRING), ANY],
  display: ([field, source]) => `extract(${field} FROM ${source})`,
  rewrite([field, source], { invoke }) {
    const name = String(field.kind === 'literal' ? field.value : null).toUpperCase();
    if (name !== 'YEAR') throw notImplemented(`extracting the field ${name}`);
    if (isAnsiInterval(source.type) || source.type.kind === 'calendar_interval') {
      throw notImplemented('extracting a field from an interval');
    }
    return invoke('year', source);
  },
  examples: [["extract(YEAR FROM DATE '1999-12-31')", '1999']],
});
