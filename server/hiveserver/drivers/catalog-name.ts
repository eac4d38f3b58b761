import { CATALOG_NAME, isCatalogName } from '../../../engine/catalog/names';
import { quoteName } from '../../../engine/errors/names';
import { SqlError } from '../../../engine/errors/sql-error';

/** For a catalog that a driver names outside SQL. There is only one, so choosing it changes nothing. */
export function checkCatalog(name: string | undefined): void {
  if (!name || isCatalogName(name)) return;
  throw new SqlError('CATALOG_NOT_FOUND', `There is no catalog ${quoteName(name)}, only ${quoteName(CATALOG_NAME)}.`);
}
