import yargs from 'yargs/yargs';
import type { SettingDefinition } from '../../engine/settings/definition';
import { THRIFT_BIND_HOST, THRIFT_PORT } from '../../engine/settings/definitions/server';
import type { ServerOptions } from '../server';

const ENVIRONMENT_HELP = `Environment:
  HIVE_SERVER2_THRIFT_PORT       Overrides ${THRIFT_PORT.key} (${THRIFT_PORT.defaultText})
  HIVE_SERVER2_THRIFT_BIND_HOST  Overrides ${THRIFT_BIND_HOST.key} (${THRIFT_BIND_HOST.defaultText})
  SPARK_NO_DAEMONIZE             If set, stay in the foreground and log to standard output
  SPARK_LOG_DIR                  Where the log goes (./logs)`;

const ASSIGNMENTS = { type: 'string', array: true, nargs: 1 } as const;

/** Throws an error with a one-line message on a bad option. Prints the help and exits if asked to. */
export function parseStartOptions(args: readonly string[], environment: NodeJS.ProcessEnv): ServerOptions {
  const parsed = yargs(args)
    .scriptName('start-thriftserver.sh')
    .usage(
      'Usage: $0 [options]\n\nStarts the Thrift JDBC/ODBC server. The catalog and spark-warehouse/ are kept in the current directory.',
    )
    .option('conf', { ...ASSIGNMENTS, alias: 'c', describe: 'A Spark setting, as KEY=VALUE' })
    .option('hiveconf', { ...ASSIGNMENTS, describe: 'A Hive setting, as KEY=VALUE' })
    .option('hivevar', { ...ASSIGNMENTS, describe: 'A variable for ${KEY} in statements, as KEY=VALUE' })
    .epilogue(ENVIRONMENT_HELP)
    .parserConfiguration({ 'camel-case-expansion': false, 'dot-notation': false, 'boolean-negation': false })
    .alias('help', 'h')
    .version(false)
    .locale('en')
    .wrap(null)
    .strict()
    .fail((message, error) => {
      throw new Error(`${message ?? error.message}. See --help.`);
    })
    .parseSync();
  const conf = new Map([...assignments('conf', parsed.conf), ...assignments('hiveconf', parsed.hiveconf)]);
  // As in Spark, the environment comes first, and a Hive key also works behind two prefixes.
  const setting = <T>({ key, defaultText, parse }: SettingDefinition<T>, variable: string): T =>
    parse(
      environment[variable] ||
        conf.get(key) ||
        conf.get(`spark.${key}`) ||
        conf.get(`spark.hadoop.${key}`) ||
        defaultText,
    );
  return {
    directory: process.cwd(),
    host: setting(THRIFT_BIND_HOST, 'HIVE_SERVER2_THRIFT_BIND_HOST'),
    port: setting(THRIFT_PORT, 'HIVE_SERVER2_THRIFT_PORT'),
    conf,
    variables: new Map(assignments('hivevar', parsed.hivevar)),
  };
}

function assignments(option: string, texts: readonly string[] = []): [string, string][] {
  return texts.map((text) => {
    const split = text.indexOf('=');
    if (split < 1) throw new Error(`--${option} takes KEY=VALUE, not '${text}'.`);
    return [text.slice(0, split), text.slice(split + 1)];
  });
}
