import { TGetOperationStatusResp, TOperationState } from '../../../thrift-idl/generated/TCLIService_types';
import type { Operation, OperationState } from '../../sessions/operation';
import type { Parts } from '../../transport/service';
import { encodeStruct, int64 } from '../encoding/structs';
import { SUCCESS } from './call';

const WIRE_STATES: Readonly<Record<OperationState['kind'], TOperationState>> = {
  running: TOperationState.RUNNING_STATE,
  finished: TOperationState.FINISHED_STATE,
  failed: TOperationState.ERROR_STATE,
  canceled: TOperationState.CANCELED_STATE,
  'timed-out': TOperationState.TIMEDOUT_STATE,
};

/** The driver in Spark's beeline asks for the status before every row it reads, so each state is encoded once. */
const responses = new WeakMap<OperationState, Parts>();

export function encodedStatus({ state, startedAt }: Operation): Parts {
  let response = responses.get(state);
  if (!response) responses.set(state, (response = encodeStruct(TGetOperationStatusResp, statusOf(state, startedAt))));
  return response;
}

function statusOf(state: OperationState, startedAt: number): TGetOperationStatusResp {
  const always = {
    status: SUCCESS,
    operationState: WIRE_STATES[state.kind],
    operationStarted: int64(startedAt),
    hasResultSet: true,
  };
  if (state.kind === 'running') return always;
  const ended = { ...always, operationCompleted: int64(state.endedAt) };
  if (state.kind !== 'finished') {
    const { message, sqlState } = state.error;
    // The Databricks Node driver shows only `displayMessage`.
    return { ...ended, errorMessage: message, displayMessage: message, sqlState, errorCode: 0 };
  }
  return state.affectedRows === undefined ? ended : { ...ended, numModifiedRows: int64(state.affectedRows) };
}
