// The clients under test, at the versions that docs/clients.md names.
import type { Pins } from './install';

const HADOOP = ['org.apache.hadoop:hadoop-client-api:3.3.6', 'org.apache.hadoop:hadoop-client-runtime:3.3.6'];

export const HIVE_JDBC_VERSIONS = ['2.3.10', '3.1.3', '4.0.1'];

export function hiveJdbcJars(version: string): string[] {
  return [`org.apache.hive:hive-jdbc:${version}:standalone`, ...HADOOP];
}

export const PYTHON_CLIENTS: Pins = {
  'pyhive[hive_pure_sasl]': '0.7.0',
  impyla: '0.24.0',
  sqlalchemy: '2.0.36',
  pandas: '2.2.3',
};

export const DBT: Pins = { 'dbt-core': '1.11.2', 'dbt-spark[PyHive]': '1.11.0' };

export const HIVE_DRIVER: Pins = { 'hive-driver': '1.0.0' };
