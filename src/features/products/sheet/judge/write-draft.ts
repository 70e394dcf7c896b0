import { checkFully } from '../../../../validation/check.js';
import { MAX_INT } from '../../../../validation/leaf.js';
import { shapeOf } from '../../../../validation/shape.js';
import type { ImportContext } from '../../../records/importer.js';
import { type Locate, onRows } from '../../../records/row-problems.js';
import { CreateProductInput, UpdateProductInput } from '../../product.input.js';
import { applyToProduct, blankProduct, blankVariant } from '../../product.record.js';
import type { Product } from '../../product.type.js';
import { imageInput } from './image-input.js';
import { productPrice, withRowPrices } from './prices.js';
import { productInput } from './product-input.js';
import type { Reading } from './reading.js';
import { statedStock } from './stock.js';
import { type Line, linesFromRows, type VariantColumns } from './variant-input.js';
import { withStoredIds } from './variants-cell.js';

export interface Written {
  product: Product;
  /** One for each variant, where the file has rows for any. */
  lines: Line[];
}

/** A product exported by another Stockroom keeps its id and version, so that the same file finds it as it was. */
function newProduct({ head }: Reading): Product {
  const version = head?.version ?? 1;
  return { ...blankProduct(head?.id), version: version >= 1 && version < MAX_INT / 2 ? version : 1 };
}

/** Any other id would give the variant a new one. */
function withKeptIds(product: Product, { variants }: UpdateProductInput, { draft }: Reading): Product {
  const kept = (variants ?? []).flatMap(({ id }) =>
    id && draft.freeIds?.includes(id) ? blankVariant(product, id) : [],
  );
  return kept.length > 0 ? { ...product, variants: [...product.variants, ...kept] } : product;
}

/** Checks the draft by the mutations' rules, and writes all that it says over the product. Undefined for problems. */
export async function writeDraft(
  reading: Reading,
  { sheet, rules, options }: ImportContext,
  columns: VariantColumns,
): Promise<Written | undefined> {
  const { head, stored, variantRows, row } = reading;
  const removes = options.missingVariants === 'REMOVE';
  const lines = variantRows.length > 0 ? linesFromRows(reading, columns, removes) : [];
  // A count in a row whose option cells are empty is for a product without variants.
  const listsNone =
    removes && sheet.has('option1') && head?.stockCount !== undefined && head.variants === undefined;
  const images = imageInput(reading, {
    isPartial: lines.some((line) => !line.row),
    mayLackRows: sheet.has('handle') && !removes,
  });
  const input = Object.assign(productInput(reading, columns.onlyCounts), {
    price: productPrice(reading, lines),
    stockCount: lines.length > 0 ? undefined : statedStock(reading),
    images: images?.map(({ image }) => image),
    variants:
      lines.length > 0
        ? lines.map((line) => line.input)
        : listsNone
          ? null
          : withStoredIds(head?.variants, stored?.variants ?? []),
  });

  const { valid, problems } = await checkFully(
    shapeOf(stored ? UpdateProductInput : CreateProductInput, rules),
    input,
    { stored },
  );
  const locate: Locate = ([field, index, part]) => {
    if (field === 'slug') return [row, 'handle'];
    if (field === 'images' && images?.[index as number])
      return [images[index as number]?.row as number, field];
    const line = field === 'variants' ? lines[index as number] : undefined;
    return line && [line.row?.number ?? row, String(part)];
  };
  reading.problems.push(...onRows(problems, row, locate));
  if (reading.problems.length > 0) return undefined;

  const product = applyToProduct(withKeptIds(stored ?? newProduct(reading), valid, reading), valid);
  return { product: lines.length > 0 ? withRowPrices(reading, product, lines) : product, lines };
}
