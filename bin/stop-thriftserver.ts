import { runCommand } from '../server/cli/run-command';
import { stop } from '../server/cli/stop';

runCommand(stop);
