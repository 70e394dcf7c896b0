import { isOwnId } from '../../../../db/ids.js';
import { Notebook } from '../../../../db/notebook.js';
import type { CleanRows } from '../../../../sheets/clean-row.js';
import { warnOfOnlyKeys } from '../../../../sheets/only-keys.js';
import type { RowCells } from '../../../../sheets/row-cells.js';
import type { Sheet } from '../../../../sheets/sheet.js';
import type { ProductLayout } from '../layouts/product-layout.js';
import type { ProductRow } from './product-row.js';
import { OptionReader } from './read-options.js';
import { readRow } from './read-row.js';
import { settleColumns } from './settle-columns.js';

export interface ProductRows extends CleanRows<ProductRow> {
  /** Some row may belong to a product that is not just above it. */
  hasStrays: boolean;
}

/** For one pass. */
function rowReader(sheet: Sheet): (cells: RowCells) => ProductRow {
  const options = new OptionReader((field) => sheet.has(field), sheet.header.layout !== undefined);
  return (cells) => {
    const row = readRow(cells);
    options.read(cells, row);
    return row;
  };
}

async function firstPass(sheet: Sheet) {
  const seen = { id: false, variantId: false, hasStrays: false };
  let above: string | undefined;
  await sheet.survey((record) => {
    const text = (field: string) => sheet.text(record, field);
    seen.id ||= isOwnId(text('id')?.toLowerCase() ?? '');
    seen.variantId ||= isOwnId(text('variantId')?.toLowerCase() ?? '');
    const product = text('handle') || text('slug') || (sheet.header.layout && text('id'));
    seen.hasStrays ||= Boolean(text('parent') || (product && product !== above && !text('name')));
    above = product || above;
  });
  return seen;
}

/** Reads the file for what its rows need to know of each other, and gives them in our own terms. */
export async function surveyProducts(sheet: Sheet): Promise<ProductRows> {
  const layout: ProductLayout | undefined = sheet.header.layout;
  const seen = await firstPass(sheet);
  settleColumns(sheet, seen);
  layout?.settle?.(sheet);
  warnOfOnlyKeys(sheet);

  const notebook = layout?.note && sheet.keep(new Notebook());
  if (notebook) {
    const read = rowReader(sheet);
    for await (const batch of sheet.cells({ onlyLooks: true }))
      for (const cells of batch) if (!cells.start.isBroken) layout.note?.(read(cells), cells, notebook);
  }

  // Many price lists have only a description, but a column that we do not know may be the name.
  const isDescribed = !layout && sheet.has('price') && sheet.ignoredColumns.length === 0;
  const names = isDescribed ? ['name', 'description'] : ['name'];
  return {
    hasStrays: seen.hasStrays || notebook !== undefined,
    lacking: sheet.lacking({ name: names, price: ['price', 'variantPrice'] }),
    async *batches() {
      const read = rowReader(sheet);
      for await (const batch of sheet.cells()) {
        yield batch.flatMap((cells) => {
          const row = read(cells);
          return layout?.convert && !row.isBroken ? layout.convert(row, cells, notebook as Notebook) : row;
        });
      }
    },
  };
}
