import { CATALOG_NAME, SPARK_VERSION } from '../../settings/spark-identity';
import { literal } from '../../sql/literal';
import { STRING } from '../../types/data-type';
import { scalar } from '../framework/scalar';

export const currentSchema = scalar({
  name: 'current_schema',
  aliases: ['current_database'],
  summary: "Gives the name of the session's current database.",
  parameters: [],
  returns: STRING,
  display: 'current_schema',
  lower: (_, { environment }) => literal(environment.currentDatabase, STRING),
  examples: [['current_schema()', 'default']],
});

export const currentCatalog = scalar({
  name: 'current_catalog',
  summary: 'Gives the name of the current catalog.',
  parameters: [],
  returns: STRING,
  lower: () => literal(CATALOG_NAME, STRING),
  examples: [['current_catalog()', CATALOG_NAME]],
});

export const currentUser = scalar({
  name: 'current_user',
  aliases: ['user', 'session_user'],
  summary: 'Gives the name of the user who opened the session.',
  parameters: [],
  returns: STRING,
  lower: (_, { environment }) => literal(environment.user, STRING),
  examples: [['current_user() IS NOT NULL', 'true']],
});

export const version = scalar({
  name: 'version',
  summary: 'Gives the Spark release that Firesteel follows, and `firesteel` where Spark gives its Git revision.',
  parameters: [],
  returns: STRING,
  lower: () => literal(`${SPARK_VERSION} firesteel`, STRING),
  examples: [['version()', `${SPARK_VERSION} firesteel`]],
});
