import { notImplemented } from '../../../engine/errors/sql-error';
import type { Result } from '../../../engine/runtime/result';
import { TProtocolVersion } from '../../../thrift-idl/generated/TCLIService_types';
import type { RowReader } from '../../sessions/row-reader';
import type { ClientSession } from '../../sessions/session-manager';
import { ColumnarFormat } from './columnar-format';
import { ResultCursor } from './result-cursor';

/** Reads a result in the format that the session's client decodes. */
export function readRows(session: ClientSession, result: Result): RowReader {
  const cursor = new ResultCursor(result, new ColumnarFormat(result.columns));
  if (session.protocolVersion < TProtocolVersion.HIVE_CLI_SERVICE_PROTOCOL_V6) {
    cursor.close(notImplemented('the row-based results of protocol versions below 6'));
  }
  return cursor;
}
