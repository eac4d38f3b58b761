import type { TProtocol } from 'thrift';
import { TStatusCode, type TStatus } from '../../../thrift-idl/generated/TCLIService_types';
import type { Log } from '../../log';
import { reportError } from '../../report-error';
import type { SessionManager } from '../../sessions/session-manager';
import type { Parts, Peer } from '../../transport/service';
import { encodeStruct, readRequest, type StructClass } from '../encoding/structs';

export interface CallContext {
  readonly sessions: SessionManager;
  readonly peer: Peer;
  readonly log: Log;
}

/** Reads a request and gives its encoded response. It fails only where no response can say what went wrong. */
export type Call = (input: TProtocol, context: CallContext) => Parts | Promise<Parts>;

/** A response's fields, or the response already encoded. */
type Answer<Response> = Response | Parts;

/** Never SUCCESS_WITH_INFO, which several clients take for a failure. */
export const SUCCESS: TStatus = { statusCode: TStatusCode.SUCCESS_STATUS };

/** A call whose failures go in its response's status, beside the `requiredOnFailure` fields. */
export function defineCall<Request, Response extends { status: TStatus }>(
  requestType: StructClass<Request>,
  responseType: StructClass<Response>,
  handle: (request: Request, context: CallContext) => Answer<NoInfer<Response>> | Promise<Answer<NoInfer<Response>>>,
  requiredOnFailure: Partial<NoInfer<Response>> = {},
): Call {
  const encode = (answer: Answer<Response>): Parts =>
    'status' in answer ? encodeStruct(responseType, answer) : answer;
  const encodeFailure = (error: unknown, log: Log): Parts => {
    const { message, sqlState } = reportError(error, log);
    // No `infoMessages`: JDBC drivers parse them as a Java stack trace.
    const status: TStatus = { statusCode: TStatusCode.ERROR_STATUS, errorMessage: message, sqlState, errorCode: 0 };
    return encode({ ...requiredOnFailure, status } as Response);
  };
  return (input, context) => {
    const request = readRequest(requestType, input);
    try {
      const answer = handle(request, context);
      if (answer instanceof Promise) return answer.then(encode).catch((error) => encodeFailure(error, context.log));
      return encode(answer);
    } catch (error) {
      return encodeFailure(error, context.log);
    }
  };
}
