import type { TOperationHandle, TOperationType, TStatus } from '../../../thrift-idl/generated/TCLIService_types';
import type { Operation } from '../../sessions/operation';
import type { SessionManager } from '../../sessions/session-manager';
import { SUCCESS } from './call';

interface Started {
  readonly status: TStatus;
  readonly operationHandle: TOperationHandle;
}

/** As in Spark, every operation has a result set, even if it is an empty one. */
export function started(operation: Operation, operationType: TOperationType): Started {
  return { status: SUCCESS, operationHandle: { operationId: operation.handle, operationType, hasResultSet: true } };
}

/** Waits for an operation. If it fails, the client gets no handle to close it with, so it is closed here. */
export async function completed(
  operation: Operation,
  type: TOperationType,
  sessions: SessionManager,
): Promise<Started> {
  try {
    await operation.outcome();
    return started(operation, type);
  } catch (error) {
    sessions.discardOperation(operation);
    throw error;
  }
}
