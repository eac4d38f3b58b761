import { notImplemented } from '../../../engine/errors/sql-error';
import { SPARK_VERSION } from '../../../engine/settings/spark-identity';
import { TGetInfoType, type TGetInfoValue } from '../../../thrift-idl/generated/TCLIService_types';
import type { ClientSession } from '../../sessions/session-manager';
import { int64 } from '../encoding/structs';

/** ODBC drivers refuse a server with another name, and switch features off below a real Spark version. */
const PRODUCT_NAME = 'Spark SQL';
const NAME_LENGTH = 128;

/** Words of Spark's grammar that ODBC does not list as its own. */
const KEYWORDS =
  'ANTI,CLUSTER,DISTRIBUTE,DIV,ILIKE,LATERAL,LIMIT,MINUS,OFFSET,PIVOT,REGEXP,RLIKE,SEMI,SORT,TABLESAMPLE,UNPIVOT,WINDOW';

export function serverInfo(type: TGetInfoType, session: ClientSession): TGetInfoValue {
  switch (type) {
    case TGetInfoType.CLI_SERVER_NAME:
    case TGetInfoType.CLI_DBMS_NAME:
      return { stringValue: PRODUCT_NAME };
    case TGetInfoType.CLI_DBMS_VER:
      return { stringValue: SPARK_VERSION };
    case TGetInfoType.CLI_ODBC_KEYWORDS:
      return { stringValue: KEYWORDS };
    case TGetInfoType.CLI_USER_NAME:
      return { stringValue: session.user };
    case TGetInfoType.CLI_MAX_COLUMN_NAME_LEN:
    case TGetInfoType.CLI_MAX_SCHEMA_NAME_LEN:
    case TGetInfoType.CLI_MAX_TABLE_NAME_LEN:
      return { lenValue: int64(NAME_LENGTH) };
    default:
      throw notImplemented(`the GetInfo type ${type}`);
  }
}
