import { DuckDBInstance, type DuckDBConnection } from '@duckdb/node-api';
import { HostFunctions } from './host-functions';

export interface DatabaseOptions {
  /** Where DuckDB spills what does not fit in memory. It is made when first needed. */
  readonly tempDirectory: string;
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

/** The one in-memory DuckDB of an engine. It holds no user state, so any connection serves any statement. */
export class Database {
  private readonly idle: DuckDBConnection[] = [];
  private isClosed = false;
  readonly hostFunctions: HostFunctions;

  private constructor(
    private readonly instance: DuckDBInstance,
    private readonly catalogConnection: DuckDBConnection,
  ) {
    this.hostFunctions = new HostFunctions(catalogConnection);
  }

  static async open({ tempDirectory }: DatabaseOptions): Promise<Database> {
    const instance = await DuckDBInstance.create(':memory:', { ...FIXED_OPTIONS, temp_directory: tempDirectory });
    const connection = await instance.connect();
    await connection.run(SETUP);
    return new Database(instance, connection);
  }

  async acquire(): Promise<DuckDBConnection> {
    return this.idle.pop() ?? this.instance.connect();
  }

  /** Takes back a connection on which nothing is running. */
  release(connection: DuckDBConnection): void {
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
