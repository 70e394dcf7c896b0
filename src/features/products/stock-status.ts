export const LOW_STOCK_LIMIT = 20;

export type StockStatusName = 'IN_STOCK' | 'LOW_STOCK' | 'OUT_OF_STOCK';

export function stockStatusOf(count: number): StockStatusName {
  if (count > LOW_STOCK_LIMIT) return 'IN_STOCK';
  return count > 0 ? 'LOW_STOCK' : 'OUT_OF_STOCK';
}
