import type { Store } from '../../db/store.js';
import { fromHundredths } from '../../validation/money.js';
import { boundsOf, periodStarts, type Span } from './periods.js';
import { bestSellers, sumsBetween } from './sales.queries.js';
import type { Sales } from './sales.type.js';

export async function salesOf(db: Store, span: Span, timeZone: string): Promise<Sales> {
  const starts = periodStarts(span);
  const bounds = boundsOf(starts, span, timeZone);
  const sums = await sumsBetween(db, bounds);
  return {
    total: fromHundredths(sums.reduce((sum, { total }) => sum + total, 0)),
    orderCount: sums.reduce((sum, { count }) => sum + count, 0),
    periods: sums.map(({ total, count }, place) => ({
      start: starts[place] as string,
      total: fromHundredths(total),
      orderCount: count,
    })),
    // A getter, so that the items are read only when asked for.
    get topProducts() {
      return bestSellers(db, bounds[0] as number, bounds.at(-1) as number).then((rows) =>
        rows.map((row) => ({ ...row, total: fromHundredths(row.total) })),
      );
    },
  };
}
