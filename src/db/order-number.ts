import type { Store } from './store.js';

// PostgreSQL's counter makes no order wait for another, at the price of a gap where one is rolled back.
const NEXT = {
  sqlite: 'select coalesce(max(number), 1000) + 1 as number from orders',
  postgres: "select nextval(pg_get_serial_sequence('orders', 'number')) as number",
};

export async function nextOrderNumber(tx: Store): Promise<number> {
  return (await tx.raw<{ number: number }>(NEXT[tx.engine.name]))[0]?.number as number;
}
