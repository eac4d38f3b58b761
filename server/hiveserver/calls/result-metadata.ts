import * as idl from '../../../thrift-idl/generated/TCLIService_types';
import type { Finished } from '../../sessions/operation';
import type { Parts } from '../../transport/service';
import { encodeStruct } from '../encoding/structs';
import { tableSchema } from '../encoding/table-schema';
import { SUCCESS } from './call';

const { ARROW_BASED_SET, COLUMN_BASED_SET } = idl.TSparkRowSetType;

/** A TGetResultSetMetadataResp. The Databricks drivers need `resultFormat` on every result, and the others skip it. */
export function encodedMetadata({ columns, rows }: Finished): Parts {
  const { hints, schema = tableSchema(columns), arrowSchema } = rows.metadata ?? {};
  return encodeStruct(idl.TGetResultSetMetadataResp, {
    status: { ...SUCCESS, infoMessages: hints },
    schema,
    resultFormat: arrowSchema ? ARROW_BASED_SET : COLUMN_BASED_SET,
    arrowSchema,
  });
}
