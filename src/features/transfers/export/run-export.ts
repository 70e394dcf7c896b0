import { sql } from 'kysely';
import { type CsvColumn, type CsvFormat, writeCsv } from '../../../sheets/csv/write-csv.js';
import type { Exporter } from '../../records/exporter.js';
import { selectSorted, type Sort } from '../../../db/keyset.js';
import type { Store } from '../../../db/store.js';
import { PRODUCT_EXPORTER } from '../../products/sheet/product.export.js';
import { USER_EXPORTER } from '../../users/sheet/user.export.js';
import type { RecordKind } from '../import/run-import.js';
import { type FileTarget, writeWholeFile } from './whole-file.js';

export const EXPORTERS: Record<RecordKind, Exporter> = { users: USER_EXPORTER, products: PRODUCT_EXPORTER };

export interface ExportRequest {
  kind: RecordKind;
  format: CsvFormat;
  lowStock: number;
  columns?: string[] | null;
  filter?: object | null;
  sort?: Sort[] | null;
}

export interface ExportJob {
  request: ExportRequest;
  target: FileTarget;
}

export function columnsOf({ kind, columns }: ExportRequest): CsvColumn[] {
  const exporter = EXPORTERS[kind];
  return (columns ?? exporter.defaultColumns).map((name) => exporter.columns[name] as CsvColumn);
}

/** Writes the stored records as of one moment, and gives their number. */
export function writeRecords(
  db: Store,
  request: ExportRequest,
  write: (text: string) => unknown,
): Promise<number> {
  const exporter = EXPORTERS[request.kind];
  const columns = columnsOf(request);
  const query = selectSorted(
    db,
    exporter.listing,
    exporter.conditions(db, request.filter as never, request),
    request.sort,
  );
  const batches = db.stream(
    query.select(
      columns.map(({ source }, index) =>
        sql.raw(exporter.computed?.[source]?.(db.engine) ?? source).as(`c${index}`),
      ),
    ),
  );
  return writeCsv(columns, batches, request.format, write);
}

export function runExport(db: Store, { request, target }: ExportJob): Promise<number> {
  return writeWholeFile(target, (write) => writeRecords(db, request, write));
}
