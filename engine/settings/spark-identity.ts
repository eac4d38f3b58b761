/** The Spark release whose language and behaviour Firesteel follows, and which it reports to clients. */
export const SPARK_VERSION = '4.1.4';

/** The only catalog. */
export const CATALOG_NAME = 'spark_catalog';
