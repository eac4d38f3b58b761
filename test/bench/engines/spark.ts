import { sparkHome, startRealSpark } from '../../support/peers';
import type { BenchEngine } from '../contracts';
import { thriftEngine } from '../thrift-engine';

export const engine: BenchEngine = {
  speaksSpark: true,
  prepare: sparkHome,
  start: async () => thriftEngine(await startRealSpark()),
};
