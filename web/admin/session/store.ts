import { createContext, use } from 'react';
import type { SessionQuery } from '../generated/operations';

export function storeOf({ myAccess, store }: SessionQuery) {
  const { currency, timeZone } = store;
  const amounts = new Intl.NumberFormat(undefined, {
    ...(currency && { style: 'currency', currency }),
    minimumFractionDigits: 2,
    maximumFractionDigits: 2,
  });
  const moments = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short', timeZone });
  return {
    ...store,
    canChange: myAccess === 'ADMIN',
    money: (amount: number) => amounts.format(amount),
    moment: (iso: string) => moments.format(new Date(iso)),
  };
}

export type Store = ReturnType<typeof storeOf>;

export const StoreContext = createContext<Store | undefined>(undefined);

/** The store's settings and formats, and what the key may do. */
export const useStore = () => use(StoreContext) as Store;
