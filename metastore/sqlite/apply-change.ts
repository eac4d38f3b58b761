import type { CatalogChange } from '../records';
import type { Connection } from './connection';
import { withLocation, type PathChange } from './stored-paths';

export const RELATION_ID = '(SELECT id FROM relations WHERE database = ? AND name = ?)';

/** Runs inside a transaction. */
export function applyChange(connection: Connection, change: CatalogChange, store: PathChange): void {
  switch (change.kind) {
    case 'put-database':
      connection.run(
        'INSERT INTO databases VALUES (?, ?) ON CONFLICT DO UPDATE SET record = excluded.record',
        change.database.name,
        JSON.stringify(withLocation(change.database, store)),
      );
      return;
    case 'drop-database':
      connection.run('DELETE FROM databases WHERE name = ?', change.name);
      return;
    case 'put-relation':
      connection.run(
        'INSERT INTO relations (database, name, record) VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET record = excluded.record',
        change.relation.database,
        change.relation.name,
        JSON.stringify(withLocation(change.relation, store)),
      );
      return;
    case 'drop-relation':
      connection.run('DELETE FROM relations WHERE database = ? AND name = ?', change.table.database, change.table.name);
      return;
    case 'add-partitions':
      for (const partition of change.partitions) {
        const sql = `INSERT INTO partitions VALUES (${RELATION_ID}, ?, ?) ON CONFLICT DO NOTHING`;
        connection.run(sql, change.table.database, change.table.name, partition.name, JSON.stringify(partition));
      }
      return;
    case 'drop-partitions':
      for (const name of change.names) {
        const sql = `DELETE FROM partitions WHERE relation = ${RELATION_ID} AND name = ?`;
        connection.run(sql, change.table.database, change.table.name, name);
      }
  }
}
