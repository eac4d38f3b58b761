export { listColumns } from './columns';
export { listFunctions } from './functions';
export { listForeignKeys, listPrimaryKeys } from './keys';
export { listCatalogs, listSchemas } from './schemas';
export { listTables, listTableTypes } from './tables';
export { listTypes } from './types';
