import { runCommand } from '../server/cli/run-command';
import { sparkSql } from '../server/cli/spark-sql';

runCommand(sparkSql);
