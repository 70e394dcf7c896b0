import { describedEnum } from '../../graphql/described-enum.js';
import type { StockStatusName } from './stock-status.js';

export const StockStatus = describedEnum<StockStatusName>('StockStatus', 'How well something is stocked.', {
  IN_STOCK: 'More than {lowStock}.',
  LOW_STOCK: 'From 1 to {lowStock}.',
  OUT_OF_STOCK: 'None.',
});
