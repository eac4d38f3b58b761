// Departures from Spark's answers, for clients that misread them.
import { flagSetting } from '../definition';

export const SHOW_NAMES_ONLY = flagSetting(
  'firesteel.showTables.namesOnly',
  false,
  'SHOW TABLES and SHOW VIEWS give the one column `tab_name`, as in Hive.',
);

export const DESCRIBE_COLUMNS_ONCE = flagSetting(
  'firesteel.describe.columnsOnce',
  false,
  'DESCRIBE leaves out the sections that repeat partition columns and columns with defaults.',
);

export const NESTED_AS_JSON = flagSetting(
  'firesteel.results.nestedAsJson',
  false,
  'Arrays, maps and structs in results are valid JSON.',
);
