import { sql } from 'kysely';
import { selectSorted, type Sort } from '../../../db/keyset.js';
import type { Store } from '../../../db/store.js';
import { writeCsv } from '../../../sheets/csv/write-csv.js';
import type { Batches } from '../../../sheets/written-column.js';
import { MAX_DATA_ROWS, tooManyRows, writeXlsx } from '../../../sheets/xlsx/write-xlsx.js';
import { ORDER_EXPORTER } from '../../orders/order.export.js';
import { PRODUCT_EXPORTER } from '../../products/sheet/product.export.js';
import type { ExportColumn } from '../../records/exporter.js';
import { USER_EXPORTER } from '../../users/sheet/user.export.js';
import type { Format } from './formats.js';
import { type Write, writeNewFile } from './whole-file.js';

export const EXPORTERS = { users: USER_EXPORTER, products: PRODUCT_EXPORTER, orders: ORDER_EXPORTER };
export type ExportKind = keyof typeof EXPORTERS;

export interface ExportRequest {
  kind: ExportKind;
  format: Format;
  lowStock: number;
  timeZone: string;
  columns?: string[] | null;
  filter?: object | null;
  sort?: Sort[] | null;
}

export interface ExportJob {
  request: ExportRequest;
  /** Of a file that does not exist yet. */
  path: string;
}

export function columnsOf({ kind, columns }: ExportRequest): ExportColumn[] {
  const exporter = EXPORTERS[kind];
  return (columns ?? exporter.defaultColumns).map((name) => exporter.columns[name] as ExportColumn);
}

export function writeBatches(request: ExportRequest, batches: Batches, write: Write): Promise<number> {
  const { kind, format, timeZone } = request;
  return format === 'XLSX'
    ? writeXlsx(columnsOf(request), batches, { sheetName: kind, timeZone }, write)
    : writeCsv(columnsOf(request), batches, { dialect: format, timeZone }, write);
}

/** Writes the stored records as of one moment, and gives the number of rows. */
export async function writeRecords(db: Store, request: ExportRequest, write: Write): Promise<number> {
  const exporter = EXPORTERS[request.kind];
  const conditions = exporter.conditions(db, request.filter as never, request);
  const records = selectSorted(db, exporter.listing, conditions, request.sort);
  const rows = exporter.toRows?.(records) ?? records;
  if (request.format === 'XLSX') {
    // The writer would find out too, but only after a million rows. A stream has no time-out.
    const excess = rows
      .clearOrderBy()
      .select(sql`1`.as('found'))
      .limit(1)
      .offset(MAX_DATA_ROWS);
    for await (const found of db.stream(excess)) if (found.length > 0) throw tooManyRows();
  }
  const sources = columnsOf(request).map(({ source }, index) =>
    sql.raw(exporter.computed?.[source]?.(db.engine) ?? source).as(`c${index}`),
  );
  return writeBatches(request, db.stream(rows.select(sources)), write);
}

export function runExport(db: Store, { request, path }: ExportJob): Promise<number> {
  return writeNewFile(path, (write) => writeRecords(db, request, write));
}
