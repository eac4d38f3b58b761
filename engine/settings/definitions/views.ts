import { flagSetting } from '../definition';

export const VIEW_SCHEMA_MODES = flagSetting(
  'spark.sql.legacy.viewSchemaBindingMode',
  true,
  'A view can have a WITH SCHEMA clause.',
);

export const VIEW_SCHEMA_COMPENSATION = flagSetting(
  'spark.sql.legacy.viewSchemaCompensation',
  true,
  'A new view without WITH SCHEMA gets COMPENSATION, rather than BINDING.',
);
