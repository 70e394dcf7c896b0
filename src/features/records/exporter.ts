import type { Condition, Engine } from '../../db/engine.js';
import type { Listing } from '../../db/keyset.js';
import type { Store } from '../../db/store.js';
import { CELLS, type CsvColumn } from '../../sheets/csv/write-csv.js';

/** The columns that every record has. */
export const STAMP_COLUMNS = {
  ID: { header: 'id', source: 'id', cell: CELLS.text },
  VERSION: { header: 'version', source: 'version', cell: CELLS.integer },
  CREATED_AT: { header: 'createdAt', source: 'created_at', cell: CELLS.moment },
  UPDATED_AT: { header: 'updatedAt', source: 'updated_at', cell: CELLS.moment },
} satisfies Record<string, CsvColumn>;

/** All that an export needs to know about a kind of record. */
export interface Exporter {
  listing: Listing;
  conditions(db: Store, filter: never, store: { lowStock: number }): Condition[];
  columns: Record<string, CsvColumn>;
  /** The SQL of the sources that are no column of the table. */
  computed?: Record<string, (engine: Engine) => string>;
  defaultColumns: string[];
}
