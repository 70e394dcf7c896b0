import { groupBy } from '../../db/group-by.js';
import type { Store } from '../../db/store.js';
import { type Loc, MISSING, notFound, type Problem, problemAt } from '../../validation/problem.js';
import { caseKey } from '../../validation/text-keys.js';
import { type Item, itemsOf, lockProducts } from '../products/product.service.js';
import type { Product } from '../products/product.type.js';
import type { StockChange } from './stock.args.js';
import { productIdsWith } from './stock.queries.js';

const CODES = {
  sku: { column: 'sku_key', keyOf: caseKey },
  barcode: { column: 'barcode', keyOf: (barcode: string) => barcode },
} as const;
type Code = keyof typeof CODES;

function byCode<Holder extends Record<Code, string | null>>(holders: Holder[], code: Code) {
  return groupBy(holders, (holder) => holder[code] && CODES[code].keyOf(holder[code]));
}

/** The items that some stock changes name, with their products locked. */
export class NamedItems {
  private readonly variants: Map<string | null, Item[]>;
  private readonly codes;

  private constructor(readonly products: Map<string, Product>) {
    const all = [...products.values()];
    const items = all.flatMap(itemsOf);
    const index = (code: Code) => ({ items: byCode(items, code), products: byCode(all, code) });
    this.variants = groupBy(items, ({ variantId }) => variantId);
    this.codes = { sku: index('sku'), barcode: index('barcode') };
  }

  static async lock(tx: Store, changes: StockChange[]): Promise<NamedItems> {
    const given = (field: Code | 'productId' | 'variantId') =>
      changes.flatMap((change) => change[field] ?? []);
    const ids = [...given('productId'), ...(await productIdsWith(tx, 'id', given('variantId')))];
    for (const [code, { column, keyOf }] of Object.entries(CODES))
      ids.push(...(await productIdsWith(tx, column, given(code as Code).map(keyOf))));
    return new NamedItems(await lockProducts(tx, ids));
  }

  find(change: StockChange, loc: Loc): Item | Problem {
    if (change.sku != null) return this.withCode('sku', change.sku, loc);
    if (change.barcode != null) return this.withCode('barcode', change.barcode, loc);
    const { productId, variantId } = change;
    const product = productId == null ? undefined : this.products.get(productId);
    if (productId != null && !product)
      return problemAt([...loc, 'productId'], notFound('product'), productId);
    if (variantId == null) {
      const [item] = itemsOf(product as Product);
      return item?.variantId === null ? item : problemAt([...loc, 'variantId'], MISSING);
    }
    const item = this.variants.get(variantId)?.find((each) => !product || each.productId === product.id);
    return (
      item ??
      problemAt([...loc, 'variantId'], notFound(product ? 'variant of this product' : 'variant'), variantId)
    );
  }

  /** The code of a product with variants stands for all of them. */
  private withCode(code: Code, text: string, loc: Loc): Item | Problem {
    const key = CODES[code].keyOf(text);
    const { items, products } = this.codes[code];
    const [item, another] = (key && (items.get(key) ?? products.get(key)?.flatMap(itemsOf))) || [];
    if (!item) return problemAt([...loc, code], notFound('stock item'), text);
    const msg = 'Belongs to several items. Name one by its variantId or productId';
    return another ? problemAt([...loc, code], { type: 'ambiguous', msg }, text) : item;
  }
}
