import type { Limit } from './limit';

export const CONFIG_FILE_BYTES: Limit = {
  name: 'CONFIG_FILE_BYTES',
  counts: 'bytes in a configuration file',
  maximum: 16 * 2 ** 20,
};

/** Each is a thread of the operating system, started at once. */
export const ENGINE_THREADS: Limit = { name: 'ENGINE_THREADS', counts: 'threads in local[N]', maximum: 4096 };
