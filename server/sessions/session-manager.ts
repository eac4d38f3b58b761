import type { Engine } from '../../engine/engine';
import { SqlError } from '../../engine/errors/sql-error';
import { checkLimit } from '../../engine/limits/limit';
import { OPEN_OPERATIONS, OPEN_SESSIONS } from '../../engine/limits/server';
import type { Session } from '../../engine/session';
import { IDLE_SESSION_TIMEOUT } from '../../engine/settings/definitions/server';
import type { Log } from '../log';
import type { Peer } from '../transport/service';
import { handleName, HandleTable, newHandle, type Handle } from './handle';
import { IdleTimer } from './idle-timer';
import { Operation, type Work } from './operation';
import { SqlSessions } from './sql-sessions';

/** The drivers that extend the protocol. */
export type Driver = 'kyuubi' | 'databricks';

export interface SessionRequest {
  readonly user: string;
  readonly conf: Map<string, string>;
  readonly variables: Map<string, string>;
  readonly database?: string;
  readonly protocolVersion: number;
  readonly driver?: Driver;
}

export interface ClientSession {
  readonly handle: Handle;
  readonly user: string;
  readonly protocolVersion: number;
  readonly driver?: Driver;
  readonly sql: Session;
}

interface SessionEntry extends ClientSession {
  readonly operations: Set<Operation>;
  readonly idleTimer: IdleTimer;
  stopWatchingPeer(): void;
}

interface OperationEntry {
  readonly handle: Handle;
  readonly operation: Operation;
  readonly session: SessionEntry;
}

/** Every open session and operation, found by its handle alone, whichever connection asks. */
export class SessionManager {
  private readonly sessions = new HandleTable<SessionEntry>();
  private readonly operations = new HandleTable<OperationEntry>();
  private readonly closings = new Set<Promise<void>>();
  private readonly sqlSessions: SqlSessions;
  private openingCount = 0;

  constructor(
    private readonly engine: Engine,
    variables: ReadonlyMap<string, string>,
    private readonly log: Log,
  ) {
    this.sqlSessions = new SqlSessions(engine, variables);
  }

  async open(
    { user, conf, variables, database, protocolVersion, driver }: SessionRequest,
    peer: Peer,
  ): Promise<ClientSession> {
    checkLimit(OPEN_SESSIONS, this.sessions.size + this.openingCount + 1);
    this.openingCount++;
    const sql = await this.sqlSessions.open({ user, conf, variables, database }).finally(() => this.openingCount--);
    const abandon = (): void => void this.end(session);
    const session: SessionEntry = {
      handle: newHandle(),
      user,
      protocolVersion,
      driver,
      sql,
      operations: new Set(),
      idleTimer: new IdleTimer(this.engine.settings.get(IDLE_SESSION_TIMEOUT), () => this.expire(session)),
      stopWatchingPeer: () => peer.disconnected?.removeEventListener('abort', abandon),
    };
    this.sessions.add(session);
    this.log.info(`Session ${handleName(session.handle)} opened for ${JSON.stringify(user)} from ${peer.address}.`);
    if (peer.disconnected?.aborted) abandon();
    else peer.disconnected?.addEventListener('abort', abandon);
    return session;
  }

  session(handle: Handle): ClientSession {
    return this.sessionEntry(handle);
  }

  close(handle: Handle): Promise<void> {
    return this.end(this.sessionEntry(handle));
  }

  async closeAll(): Promise<void> {
    for (const session of this.sessions.all()) void this.end(session);
    await Promise.all(this.closings);
  }

  startOperation(owner: ClientSession, work: Work): Operation {
    const session = this.sessionEntry(owner.handle);
    checkLimit(OPEN_OPERATIONS, session.operations.size + 1);
    const operation = new Operation(work, this.log);
    session.operations.add(operation);
    void operation.ended.then(() => session.idleTimer.touch());
    this.operations.add({ handle: operation.handle, operation, session });
    return operation;
  }

  operation(handle: Handle): Operation {
    return this.operationEntry(handle).operation;
  }

  ownerOf(operation: Operation): ClientSession {
    return this.operationEntry(operation.handle).session;
  }

  closeOperation(handle: Handle): void {
    const entry = this.operationEntry(handle);
    this.operations.delete(entry);
    entry.operation.close();
    // It stays its session's until it has stopped, so that the session outlives it.
    const forget = (): void => void entry.session.operations.delete(entry.operation);
    if (entry.operation.state.kind === 'running') void entry.operation.ended.then(forget);
    else forget();
  }

  /** Closes an operation unless it is closed already. */
  discardOperation({ handle }: Operation): void {
    if (this.operations.find(handle)) this.closeOperation(handle);
  }

  private expire(session: SessionEntry): void {
    if ([...session.operations].some((operation) => operation.isBusy)) return session.idleTimer.restart();
    this.log.info(`Session ${handleName(session.handle)} was idle for longer than ${IDLE_SESSION_TIMEOUT.key}.`);
    void this.end(session);
  }

  private end(session: SessionEntry): Promise<void> {
    this.sessions.delete(session);
    session.stopWatchingPeer();
    session.idleTimer.stop();
    const operations = [...session.operations];
    for (const operation of operations) this.discardOperation(operation);
    const name = handleName(session.handle);
    const closing: Promise<void> = Promise.all(operations.map((operation) => operation.ended))
      .then(() => this.sqlSessions.close(session.sql))
      .then(
        () => this.log.info(`Session ${name} closed.`),
        (error) => this.log.error(`Session ${name} failed to close:`, error),
      )
      .finally(() => this.closings.delete(closing));
    this.closings.add(closing);
    return closing;
  }

  // Clients look for the first two words of these messages, to know when to reconnect.
  private sessionEntry(handle: Handle): SessionEntry {
    const entry = this.sessions.find(handle);
    entry?.idleTimer.touch();
    if (entry) return entry;
    throw new SqlError('INVALID_HANDLE.SESSION_NOT_FOUND', `Invalid SessionHandle: ${handleName(handle)} is not open.`);
  }

  private operationEntry(handle: Handle): OperationEntry {
    const entry = this.operations.find(handle);
    entry?.session.idleTimer.touch();
    if (entry) return entry;
    const detail = `Invalid OperationHandle: ${handleName(handle)} is not open.`;
    throw new SqlError('INVALID_HANDLE.OPERATION_NOT_FOUND', detail);
  }
}
