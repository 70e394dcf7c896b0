import { type Page, selectPage } from '../../db/pages.js';
import type { Store } from '../../db/store.js';
import { refuseIfAny } from '../../errors.js';
import { MAX_BULK } from '../../graphql/record.input.js';
import { isObject } from '../../validation/object-rules.js';
import type { Problem } from '../../validation/problem.js';
import {
  itemConditions,
  moveStock,
  ofVisibleProduct,
  type ProductView,
  type StockStep,
} from '../products/product.service.js';
import { writeChanges, type Writer } from '../records/change-set.js';
import { NamedItems } from './named-items.js';
import { formProblems, unitsMoved } from './stock-change.js';
import type { AdjustStockArgs, StockItemsArgs, StockMovementsArgs } from './stock.args.js';
import { STOCK_ITEMS, STOCK_MOVEMENTS } from './stock.listing.js';
import { ITEM_COLUMNS, movementConditions, toMovement, toStockItem } from './stock.queries.js';
import type { StockItem, StockMovement } from './stock.type.js';

export function listStockItems(db: Store, args: StockItemsArgs, view: ProductView): Promise<Page<StockItem>> {
  const conditions = [...itemConditions(db, args.filter ?? {}), ...ofVisibleProduct(view, 'stock_items')];
  return selectPage(db, STOCK_ITEMS, conditions, args, toStockItem, ITEM_COLUMNS);
}

export function listMovements(db: Store, args: StockMovementsArgs): Promise<Page<StockMovement>> {
  return selectPage(db, STOCK_MOVEMENTS, movementConditions(args.filter ?? {}), args, toMovement);
}

/** For arguments that have already broken a rule, and so may be anything. */
export function allFormProblems(changes: unknown): Problem[] {
  const list: unknown[] = Array.isArray(changes) ? changes.slice(0, MAX_BULK) : [changes];
  return list.flatMap((change, index) => (isObject(change) ? formProblems(change, ['changes', index]) : []));
}

export function adjustStock(writer: Writer, args: AdjustStockArgs): Promise<StockMovement[]> {
  return writeChanges(writer, async (changes) => {
    const named = await NamedItems.lock(changes.tx, args.changes);
    // What earlier changes in the list have moved, by item and by product.
    const [moved, movedInAll] = [new Map<string, number>(), new Map<string, number>()];
    const steps: StockStep[] = [];
    const problems = args.changes.flatMap((change, index) => {
      const loc = ['changes', index];
      const malformed = formProblems(change, loc);
      if (malformed.length > 0) return malformed;
      const item = named.find(change, loc);
      if ('loc' in item) return item;
      const { productId, variantId } = item;
      const [own, all] = [moved.get(variantId ?? productId) ?? 0, movedInAll.get(productId) ?? 0];
      const total = (named.products.get(productId)?.stockCount ?? 0) + all;
      const units = unitsMoved(change, item.stockCount + own, total, loc);
      if (typeof units !== 'number') return units;
      moved.set(variantId ?? productId, own + units);
      movedInAll.set(productId, all + units);
      steps.push({ productId, variantId, change: units, cause: 'ADJUSTMENT', note: args.note || null });
      return [];
    });
    refuseIfAny(problems);
    return (await moveStock(changes, named.products, steps)).map(toMovement);
  });
}
