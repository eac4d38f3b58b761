// The clients under test, at the versions that docs/clients.md names.
import type { Pins } from './install';

const HADOOP = [
  'org.apache.hadoop:hadoop-client-api:3.3.6',
  'org.apache.hadoop:hadoop-client-runtime:3.3.6',
  'commons-logging:commons-logging:1.2',
];

export const HIVE_JDBC_VERSIONS = ['2.3.10', '3.1.3', '4.0.1'];

/** The driver and what it loads, for a version whose standalone jar is not used. */
function hive2Jars(version: string): string[] {
  const modules = ['jdbc', 'service', 'service-rpc', 'common', 'serde', 'metastore'];
  return [
    ...modules.map((name) => `org.apache.hive:hive-${name}:${version}`),
    'org.apache.hive:hive-storage-api:2.4.0',
    'org.apache.thrift:libthrift:0.14.1',
    'org.apache.httpcomponents:httpclient:4.5.14',
    'org.apache.httpcomponents:httpcore:4.4.16',
    'org.apache.curator:curator-client:2.12.0',
    'com.google.guava:guava:14.0.1',
    'commons-codec:commons-codec:1.15',
    'commons-lang:commons-lang:2.6',
    'org.apache.commons:commons-lang3:3.12.0',
    'org.slf4j:slf4j-api:1.7.36',
  ];
}

export function hiveJdbcJars(version: string): string[] {
  if (version.startsWith('2.')) return [...hive2Jars(version), ...HADOOP];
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
