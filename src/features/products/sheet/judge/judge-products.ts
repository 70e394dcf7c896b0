import type { Store } from '../../../../db/store.js';
import { OWN_LAYOUT } from '../../../../sheets/own-export.js';
import { assumed, dropped } from '../../../../sheets/warnings.js';
import { check } from '../../../../validation/check.js';
import { valueError } from '../../../../validation/problem.js';
import { shapeOf } from '../../../../validation/shape.js';
import type { ImportContext, Verdict } from '../../../records/importer.js';
import { onRow, onRows } from '../../../records/row-problems.js';
import { UpdateProductInput } from '../../product.input.js';
import { overflowProblems } from '../../product.record.js';
import type { Product } from '../../product.type.js';
import type { ProductMatch } from '../match/match-products.js';
import { keyCell } from '../match/place-group.js';
import { MAX_FOLLOWERS } from '../match/row-groups.js';
import { type PlacedRow, type ProductDraft, rowsOf } from '../product.draft.js';
import { newLinks } from '../shop-ids.js';
import { OldExport } from './old-export.js';
import { type Past, pastsOf, type ProductHistory } from './pasts.js';
import { withFollowingPrices } from './prices.js';
import { Reading } from './reading.js';
import { checkTotal, withStockChanges } from './stock.js';
import { type VariantColumns, variantColumnsOf } from './variant-input.js';
import { writeDraft } from './write-draft.js';

const TOO_LONG = valueError(`Has ${MAX_FOLLOWERS} or more rows below it`);
const REMOVED = dropped('Does not list a stored variant, which was removed with its stock');
const KEYLESS = assumed(
  'Has no SKU, barcode, handle or id, so importing the file again would create the product again',
);
const SLUG_TAKEN = dropped("Is another product's slug here, so this one does not get it");
const UNDATED = assumed(
  'Sets stock from an export without a version, so any units that were sold since are back in stock',
);
const REVIVED = assumed('Belongs to a product that was deleted, which the row creates again');

/** A row that names nothing in the store, in a file that cannot create products. */
function unmatched({ head }: ProductDraft, lacking: string[]): Verdict<Product> {
  const [field, text] = head?.id && !head.sku ? ['id', head.id] : keyCell(head as PlacedRow);
  const msg = `Matches no product or variant. To create one, the file needs a column for ${lacking.join(' and ')}`;
  const isKeyed = head && text && lacking.includes('name');
  return {
    isUnmatched: true,
    problems: isKeyed ? [onRow(head.number, field, { type: 'not_found', msg }, text)] : [],
  };
}

function warnOfLosses(reading: Reading, after: Product, { sheet }: ImportContext, past: Past): void {
  const { head, stored, draft, row } = reading;
  if (draft.forgoes?.slug) reading.warn(row, 'slug', SLUG_TAKEN, head?.handle);
  if (past.wasDeleted) reading.warn(row, 'id', REVIVED, head?.id);
  const hasKey = [after, ...after.variants].some(({ sku, barcode }) => sku ?? barcode);
  if (!stored && !hasKey && !head?.id && !head?.handle && !draft.newLinks?.length)
    reading.warn(row, 'sku', KEYLESS);
  const removed = stored?.variants.find((variant) => !after.variants.some(({ id }) => id === variant.id));
  if (removed) reading.warn(row, 'variants', REMOVED, removed.name);
  if (
    sheet.layout === OWN_LAYOUT &&
    !head?.version &&
    !head?.stockChange &&
    stored &&
    after.stockCount > stored.stockCount
  )
    reading.warn(row, 'stockCount', UNDATED, after.stockCount);
}

async function judge(reading: Reading, past: Past, context: ImportContext, columns: VariantColumns) {
  const { stored, draft, row } = reading;
  const written = await writeDraft(reading, context, columns);
  if (!written) return undefined;
  let { product } = written;
  const rows = new Map<string, PlacedRow>();
  written.lines.forEach(
    (line, index) => line.row && rows.set(product.variants[index]?.id as string, line.row),
  );
  checkTotal(reading, [product, past.exported, past.original]);
  if (stored && rows.size === 0) {
    const earlier = [past.exported ?? stored, past.original].filter((state) => state !== undefined);
    if (reading.head?.price != null) product = withFollowingPrices(reading, product, earlier);
  }
  if (stored && past.isOld) {
    product = new OldExport(reading, stored, past.exported, context.options.merge ?? false).settle(product);
    // The two may now come from different sides.
    const { problems } = check(shapeOf(UpdateProductInput), {
      price: product.price,
      costPrice: product.costPrice,
    });
    reading.problems.push(...onRows(problems, row, () => undefined));
  }
  product = withStockChanges(reading, product, rows);
  reading.problems.push(...overflowProblems(product, ['row', row, 'variants']));
  if (context.sheet.header.layout) draft.newLinks = newLinks(draft, rows);
  warnOfLosses(reading, product, context, past);
  return reading.problems.length > 0 ? undefined : product;
}

export function productJudge(context: ImportContext, lacking: string[], history: ProductHistory) {
  const columns = variantColumnsOf(context.sheet);
  return async (db: Store, matches: ProductMatch[]): Promise<Verdict<Product>[]> => {
    const pastOf = await pastsOf(db, history, matches);
    const verdicts: Verdict<Product>[] = [];
    for (const match of matches) {
      const { draft, stored } = match;
      const reading = new Reading(draft, stored);
      const { problems, warnings } = reading;
      if (draft.rows.length >= MAX_FOLLOWERS) reading.refuse(reading.row, 'variants', TOO_LONG);
      const broken = rowsOf(draft).filter(({ isBroken }) => isBroken);
      if (broken.length > 0) verdicts.push({ problems: broken.flatMap((row) => row.problems) });
      else if (draft.problems.length > 0 || draft.rows.length >= MAX_FOLLOWERS) verdicts.push({ problems });
      // A key that cannot be read is why its row matches nothing.
      else if (!stored && lacking.length > 0)
        verdicts.push(problems.length > 0 ? { problems } : unmatched(draft, lacking));
      else {
        const after = await judge(reading, pastOf(match), context, columns);
        verdicts.push({ after, problems, warnings, mustSave: Boolean(draft.newLinks?.length) });
      }
    }
    return verdicts;
  };
}
