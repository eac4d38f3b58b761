import { valueText } from '../values/value-text';
import type { Conversion } from './conversion';
import { nestedText } from './nested-text';
import { scalarText } from './scalar-text';

export const anyToString: Conversion = {
  compute: (value, { from, mode, settings }) => valueText(value, from, settings.zone, mode !== 'legacy'),
  lower: (value, { mode, settings }) =>
    nestedText(value, {
      separator: ', ',
      afterKey: ' -> ',
      sortsEntries: false,
      fieldLabel: () => '',
      scalar: (item) => scalarText(item, settings.zone, mode !== 'legacy'),
    }),
};
