import type { TableRecord } from '../../metastore/records';
import { SqlError } from '../errors/sql-error';
import type { Name } from '../parser/syntax/expression';
import { parseQueryText } from '../parser/text';
import type { CatalogRelation, RelationLookup } from '../plan/catalog-relation';
import type { TableSource } from '../plan/table-source';
import type { QueryRunner } from '../runtime/query-runner';
import { RUN_SQL_ON_FILES } from '../settings/definitions/tables';
import { Settings } from '../settings/settings';
import { columnsOf, isTemporary, type Catalog, type Relation } from './catalog';
import { fullName, tableNameOf } from './names';
import type { TableSnapshots } from './table-snapshots';
import { relationKey, type TemporaryFileView } from './temporary-view';

export interface RelationsOptions {
  readonly catalog: Catalog;
  readonly settings: Settings;
  readonly signal?: AbortSignal;
  /** See `TableSnapshots`. */
  readonly listsWholeTables: boolean;
  runner(): QueryRunner;
}

/** Finds the tables, views and files that one statement names, and remembers which they were. */
export class StatementRelations implements RelationLookup {
  readonly currentDatabase: string;
  /** By key, every relation reached, through views too. */
  readonly used = new Map<string, Relation>();
  private snapshots?: TableSnapshots;

  constructor(private readonly options: RelationsOptions) {
    this.currentDatabase = options.catalog.currentDatabase;
  }

  find(name: Name): Promise<CatalogRelation> {
    return this.findIn(this.currentDatabase, name);
  }

  /** The version of a table that this statement has read, if it has. */
  versionRead(table: TableRecord): string | undefined {
    return this.snapshots?.versionRead(table);
  }

  /** Inside a view, only the temporary views in `visible` count. */
  private async findIn(database: string, name: Name, visible?: ReadonlySet<string>): Promise<CatalogRelation> {
    const { catalog } = this.options;
    const temporary = catalog.findTemporary(name);
    const isVisible = temporary && (visible?.has(relationKey(temporary)) ?? true);
    const relation = isVisible ? temporary : await catalog.findStored(tableNameOf(name, database));
    if (relation) {
      this.used.set(relationKey(relation), relation);
      return this.open(relation);
    }
    const source = name.length === 2 ? await this.filesNamed(name[0], name[1]) : undefined;
    if (!source) throw await catalog.notFound({ parts: name }, database);
    return { kind: 'table', qualifier: [], source };
  }

  private lookupIn(currentDatabase: string, visible: ReadonlySet<string>): RelationLookup {
    return { currentDatabase, find: (name) => this.findIn(currentDatabase, name, visible) };
  }

  private async open(relation: Relation): Promise<CatalogRelation> {
    const qualifier = isTemporary(relation) ? [relation.database, relation.name].filter(Boolean) : fullName(relation);
    switch (relation.kind) {
      case 'table':
        return { kind: 'table', qualifier, source: await (await this.tableSnapshots()).sourceOf(relation) };
      case 'temporary-files':
        return { kind: 'table', qualifier, source: await this.filesOf(relation) };
      case 'temporary-query': {
        const lookup = this.lookupIn(relation.contextDatabase, relation.temporaryViewsUsed);
        return { ...relation, kind: 'view', qualifier, lookup };
      }
      case 'view': {
        const settings = new Settings(new Map(relation.settings));
        return {
          kind: 'view',
          qualifier,
          query: parseQueryText(relation.text, settings),
          settings,
          lookup: this.lookupIn(relation.contextDatabase, new Set()),
          schema: columnsOf(relation),
          queryColumnNames: relation.queryColumnNames,
        };
      }
    }
  }

  private async tableSnapshots(): Promise<TableSnapshots> {
    const { catalog, runner, listsWholeTables, signal } = this.options;
    const store = await catalog.warehouse.store();
    const { TableSnapshots } = await import('./table-snapshots.js');
    return (this.snapshots ??= new TableSnapshots(store, runner(), listsWholeTables, signal));
  }

  private async filesOf({ name, schema, files }: TemporaryFileView): Promise<TableSource> {
    const { fileTableSource, openFiles } = await import('../sources/index.js');
    const runner = this.options.runner();
    if (files.path !== undefined) return openFiles({ ...files, path: files.path }, runner);
    const empty = { ...files, schema, description: name, partitionColumns: [], partitions: async () => [] };
    return fileTableSource(empty, runner);
  }

  /** ``format.`path` ``. */
  private async filesNamed(format: string, path: string): Promise<TableSource | undefined> {
    const { catalog, settings, runner } = this.options;
    const { findFormat, isFormatName, localPath, openFiles, SourceOptions } = await import('../sources/index.js');
    if (!settings.get(RUN_SQL_ON_FILES) || !isFormatName(format)) return undefined;
    if (['jdbc', 'hive'].includes(format.toLowerCase())) {
      throw new SqlError('UNSUPPORTED_DATASOURCE_FOR_DIRECT_QUERY', `${format} is not a format of files.`);
    }
    const absolute = localPath(path, catalog.warehouse.directory);
    return openFiles({ format: findFormat(format), options: new SourceOptions(), path: absolute }, runner()).catch(
      (error: unknown) => {
        if (!(error instanceof SqlError && error.errorClass.startsWith('FAILED_READ_FILE'))) throw error;
        throw new SqlError('FAILED_TO_CREATE_PLAN_FOR_DIRECT_QUERY', error.detail, undefined, { cause: error });
      },
    );
  }
}
