import { runCommand } from '../server/cli/run-command';
import { start } from '../server/cli/start';

runCommand(start);
