import { describedEnum } from '../../graphql/described-enum.js';
import type { StockStatusName } from './stock-status.js';

export const StockStatus = describedEnum<StockStatusName>('StockStatus', 'How well something is stocked.', {
  IN_STOCK: "More than the store's `lowStock`.",
  LOW_STOCK: "From 1 to the store's `lowStock`.",
  OUT_OF_STOCK: 'None.',
});
