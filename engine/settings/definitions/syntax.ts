import { flagSetting } from '../definition';

export const BANG_EQUALS_NOT = flagSetting(
  'spark.sql.legacy.bangEqualsNot',
  false,
  '`!` can stand for NOT in `NOT IN`, `IS NOT NULL` and the like.',
);

export const CONSECUTIVE_STRING_LITERALS = flagSetting(
  'spark.sql.legacy.consecutiveStringLiterals.enabled',
  false,
  'A doubled quote ends one string literal and starts the next, rather than standing for a quote.',
);

export const EXPONENT_LITERAL_AS_DECIMAL = flagSetting(
  'spark.sql.legacy.exponentLiteralAsDecimal.enabled',
  false,
  'A number with an exponent is a DECIMAL rather than a DOUBLE.',
);

export const HAVING_AS_WHERE = flagSetting(
  'spark.sql.legacy.parser.havingWithoutGroupByAsWhere',
  false,
  'HAVING without GROUP BY filters rows, as WHERE does.',
);

export const FLAT_SET_OPERATOR_PRECEDENCE = flagSetting(
  'spark.sql.legacy.setopsPrecedence.enabled',
  false,
  'INTERSECT binds no tighter than UNION and EXCEPT.',
);

export const JOIN_BEFORE_COMMA = flagSetting(
  'spark.sql.ansi.relationPrecedence',
  false,
  'In ANSI mode, JOIN binds tighter than a comma in FROM.',
);
