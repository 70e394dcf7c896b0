import type { Condition, Engine } from '../../db/engine.js';
import type { Listing, Select } from '../../db/keyset.js';
import type { Store } from '../../db/store.js';
import type { WrittenColumn } from '../../sheets/written-column.js';

export interface ExportColumn extends WrittenColumn {
  /** The database column that it is read from. */
  source: string;
}

/** The columns that every record has. */
export const STAMP_COLUMNS = {
  ID: { header: 'id', source: 'id', kind: 'text' },
  VERSION: { header: 'version', source: 'version', kind: 'integer' },
  CREATED_AT: { header: 'createdAt', source: 'created_at', kind: 'moment' },
  UPDATED_AT: { header: 'updatedAt', source: 'updated_at', kind: 'moment' },
} satisfies Record<string, ExportColumn>;

/** All that an export needs to know about a kind of record. */
export interface Exporter {
  listing: Listing;
  conditions(db: Store, filter: never, store: { lowStock: number }): Condition[];
  /** Turns the sorted records into the file's rows, where a record has several. */
  toRows?: (records: Select) => Select;
  columns: Record<string, ExportColumn>;
  /** The SQL of the sources that are no column of the table. */
  computed?: Record<string, (engine: Engine) => string>;
  defaultColumns: string[];
}
