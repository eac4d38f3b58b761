import { ServerProcess } from '../../support/server-process';
import type { BenchEngine } from '../contracts';
import { thriftEngine } from '../thrift-engine';

export const engine: BenchEngine = {
  speaksSpark: true,
  start: async () => thriftEngine(await ServerProcess.start()),
};
