import { DuckDBInstance, type DuckDBConnection } from '@duckdb/node-api';
import { HostFunctions } from './host-functions';

export interface DatabaseOptions {
  /** Where DuckDB spills what does not fit in memory. It is made when first needed. */
  readonly tempDirectory: string;
  /** One for each core by default. */
  readonly threads?: number;
  /** 80% of the machine's by default. */
  readonly memoryBytes?: number;
  /** Makes `progress` work, at a small cost to every query. */
  readonly tracksProgress?: boolean;
}

const MOST_IDLE_CONNECTIONS = 32;

const FIXED_OPTIONS = {
  autoinstall_known_extensions: 'false',
  autoload_known_extensions: 'false',
  allow_community_extensions: 'false',
};

// The nesting limit keeps generated SQL within the stack, but one level of ours can be many of DuckDB's.
const SETUP =
  "SET GLOBAL TimeZone = 'UTC'; SET GLOBAL parquet_metadata_cache = true; SET GLOBAL max_expression_depth = 10000";

const TRACK_PROGRESS = 'SET enable_progress_bar = true; SET enable_progress_bar_print = false';

/** The one in-memory DuckDB of an engine. It holds no user state, so any connection serves any statement. */
export class Database {
  private readonly idle: DuckDBConnection[] = [];
  private readonly busy = new Set<DuckDBConnection>();
  private isClosed = false;
  readonly hostFunctions: HostFunctions;

  private constructor(
    private readonly instance: DuckDBInstance,
    private readonly catalogConnection: DuckDBConnection,
    private readonly tracksProgress: boolean,
  ) {
    this.hostFunctions = new HostFunctions(catalogConnection);
  }

  static async open({
    tempDirectory,
    threads,
    memoryBytes,
    tracksProgress = false,
  }: DatabaseOptions): Promise<Database> {
    const instance = await DuckDBInstance.create(':memory:', {
      ...FIXED_OPTIONS,
      temp_directory: tempDirectory,
      ...(threads && { threads: String(threads) }),
      ...(memoryBytes && { memory_limit: `${memoryBytes}B` }),
    });
    const connection = await instance.connect();
    await connection.run(SETUP);
    return new Database(instance, connection, tracksProgress);
  }

  async acquire(): Promise<DuckDBConnection> {
    const connection = this.idle.pop() ?? (await this.connect());
    if (this.tracksProgress) this.busy.add(connection);
    return connection;
  }

  private async connect(): Promise<DuckDBConnection> {
    const connection = await this.instance.connect();
    if (this.tracksProgress) await connection.run(TRACK_PROGRESS);
    return connection;
  }

  /** How far the slowest running query is, from 0 to 1, if DuckDB can tell. */
  progress(): number | undefined {
    const known = [...this.busy].map(({ progress }) => progress.percentage).filter((percentage) => percentage >= 0);
    return known.length > 0 ? Math.min(100, ...known) / 100 : undefined;
  }

  /** Takes back a connection on which nothing is running. */
  release(connection: DuckDBConnection): void {
    this.busy.delete(connection);
    if (this.isClosed || this.idle.length >= MOST_IDLE_CONNECTIONS) connection.closeSync();
    else this.idle.push(connection);
  }

  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    for (const connection of [...this.idle.splice(0), this.catalogConnection]) connection.closeSync();
    this.instance.closeSync();
  }
}
