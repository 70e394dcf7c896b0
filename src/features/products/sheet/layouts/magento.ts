import { list } from '../../../../sheets/layout.js';
import type { RowCells } from '../../../../sheets/row-cells.js';
import { dropped } from '../../../../sheets/warnings.js';
import { caseKey } from '../../../../validation/text-keys.js';
import type { RowOption } from '../rows/product-row.js';
import { variantPart, wholeProduct } from './item-rows.js';
import type { ProductLayout } from './product-layout.js';
import { flagWords, negativeAsZero, NO_TRAITS } from './quirks.js';

const STORE_VIEW = dropped(
  "Has one store view's wording of a product that has a row of its own, and was left out",
);
const LACKS_CHILDREN = dropped(
  'Lists SKUs that have no row in the file, so it says nothing of those variants',
);
const NOT_OPTIONS = ['sku', 'price', 'image', 'default', 'display'];
const online = flagWords(/^1$/, /^2$/);

interface Child {
  parent: string;
  options: RowOption[];
}

const pairsIn = (text: string) =>
  new Map(
    text
      .split(/,(?=\w+=)/)
      .map((pair) => pair.split(/=(.*)/s, 2).map((part) => part.trim()) as [string, string]),
  );

/** From `sku=TEE-S,size=S|sku=TEE-M,size=M`. */
function childrenIn(cells: RowCells): { key: string; options: RowOption[] }[] {
  const labels = pairsIn(cells.written('variationLabels').replaceAll('|', ','));
  const nameOf = (code: string) =>
    labels.get(code) ?? code.charAt(0).toUpperCase() + code.slice(1).replaceAll('_', ' ');
  return cells
    .written('variations')
    .split('|')
    .map(pairsIn)
    .flatMap((pairs) => {
      const options = [...pairs].flatMap(([code, value]) =>
        value && !NOT_OPTIONS.includes(code) ? { name: nameOf(code), value } : [],
      );
      return pairs.get('sku') ? { key: caseKey(pairs.get('sku') ?? ''), options } : [];
    });
}

/** A configurable product lists the simple ones that are its variants, which usually stand above it. */
export const MAGENTO: ProductLayout = {
  name: 'Magento',
  signatures: [['sku', list('attribute_set, attribute_set_code, configurable_variations')]],
  names: {
    ...NO_TRAITS,
    price: list('price, special_price'),
    categories: list('categories, category'),
    isAvailable: list('product_online, status'),
    isPublished: list('product_online, status'),
    // They are paths on the shop's own disk.
    images: [],
  },
  columns: {
    storeView: { kind: 'text', names: list('store_view_code, _store') },
    variations: { kind: 'text', names: ['configurable_variations'] },
    variationLabels: { kind: 'text', names: ['configurable_variation_labels'] },
  },
  cells: { stockCount: negativeAsZero, isAvailable: online, isPublished: online },
  note({ sku }, cells, notebook) {
    if (!sku) return;
    if (!cells.written('storeView')) notebook.set(`row ${caseKey(sku)}`, true);
    for (const { key, options } of childrenIn(cells))
      if (!notebook.get(`child ${key}`)) notebook.set(`child ${key}`, { parent: sku, options });
  },
  convert(row, cells, notebook) {
    const key = caseKey(row.sku ?? '');
    // Magento 1 does not repeat the SKU.
    if (cells.written('storeView') && (!key || notebook.get(`row ${key}`))) {
      cells.warn('storeView', STORE_VIEW);
      return [];
    }
    if (!key) return row;
    const child = notebook.get<Child>(`child ${key}`);
    if (child) return variantPart({ ...row, options: child.options }, { sku: child.parent });
    const children = childrenIn(cells);
    if (children.some((each) => !notebook.get(`row ${each.key}`))) cells.warn('variations', LACKS_CHILDREN);
    // A configurable product's own price and stock are left-overs: the shop uses its children's.
    return wholeProduct(
      children.length > 0 ? { ...row, price: row.price || undefined, stockCount: undefined } : row,
    );
  },
};
