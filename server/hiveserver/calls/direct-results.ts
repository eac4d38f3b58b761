import * as idl from '../../../thrift-idl/generated/TCLIService_types';
import type { Operation } from '../../sessions/operation';
import type { SessionManager } from '../../sessions/session-manager';
import type { Parts } from '../../transport/service';
import { encodeStruct } from '../encoding/structs';
import { structOfStructs } from '../encoding/struct-of-structs';
import { SUCCESS } from './call';
import { fetchResponse } from './fetch-calls';
import { encodedStatus } from './operation-status';
import { encodedMetadata } from './result-metadata';
import { started } from './start-operation';

const DIRECT_RESULTS_FIELD = 1281;
const CLOSED = encodeStruct(idl.TCloseOperationResp, { status: SUCCESS });

/** The answers to the calls that would follow ExecuteStatement, in order, as far as they are known. */
async function followingAnswers(operation: Operation, maxRows: number): Promise<(Parts | undefined)[]> {
  const { state } = operation;
  const status = encodedStatus(operation);
  if (state.kind === 'running') return [status];
  // The drivers do not close a statement that has failed.
  if (state.kind !== 'finished') return [status, undefined, undefined, CLOSED];
  if (maxRows <= 0) return [status, encodedMetadata(state)];
  const page = await state.rows.fetch({ from: 'next', maxRows });
  // A driver that is told of the close never fetches again.
  return [status, encodedMetadata(state), fetchResponse(page), page.hasMoreRows ? undefined : CLOSED];
}

/** A TExecuteStatementResp for the Databricks drivers, which lets a short statement take one round trip. */
export async function withDirectResults(
  operation: Operation,
  { maxRows }: idl.TSparkGetDirectResults,
  sessions: SessionManager,
): Promise<Parts> {
  const answers = await followingAnswers(operation, maxRows.toNumber(true)).catch((error: unknown) => {
    sessions.discardOperation(operation);
    throw error;
  });
  if (answers.includes(CLOSED)) sessions.discardOperation(operation);
  const { status, operationHandle } = started(operation, idl.TOperationType.EXECUTE_STATEMENT);
  return structOfStructs([
    [1, encodeStruct(idl.TStatus, status)],
    [2, encodeStruct(idl.TOperationHandle, operationHandle)],
    [DIRECT_RESULTS_FIELD, structOfStructs(answers.map((answer, index) => [index + 1, answer]))],
  ]);
}
