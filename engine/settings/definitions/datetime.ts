import { choiceSetting } from '../definition';

export const TIME_PARSER_POLICY = choiceSetting(
  'spark.sql.legacy.timeParserPolicy',
  ['CORRECTED', 'LEGACY', 'EXCEPTION'],
  "Date patterns in functions follow Spark 3's rules, follow Spark 2's, or fail on text that only Spark 2 could read.",
);
