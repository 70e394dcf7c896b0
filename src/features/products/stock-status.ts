export type StockStatusName = 'IN_STOCK' | 'LOW_STOCK' | 'OUT_OF_STOCK';

export function stockStatusOf(count: number, lowStock: number): StockStatusName {
  if (count > lowStock) return 'IN_STOCK';
  return count > 0 ? 'LOW_STOCK' : 'OUT_OF_STOCK';
}
