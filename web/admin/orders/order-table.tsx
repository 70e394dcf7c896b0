import { useRead } from '../api/hooks';
import {
  OrderCountDocument,
  type OrderFilter,
  OrdersDocument,
  type OrderSortField,
} from '../generated/operations';
import { Loaded } from '../parts/page';
import { PagedTable } from '../parts/paged-table';
import { usePaging, useSort } from '../parts/url-state';
import { counted } from '../parts/words';
import { useStore } from '../session/store';
import { orderColumns } from './order-columns';

export const useOrderSort = () => useSort<OrderSortField>('-CREATED_AT');

export function OrderTable({ filter, empty }: { filter: OrderFilter; empty: string }) {
  const columns = orderColumns(useStore());
  const sort = useOrderSort();
  const read = useRead(OrdersDocument, { filter, sort, ...usePaging() });
  const count = useRead(OrderCountDocument, { filter }).data?.orders.totalCount;
  const total = count === undefined ? undefined : counted(count, 'order');
  return (
    <Loaded read={read}>
      {({ orders }) => <PagedTable label="Orders" page={orders} {...{ columns, sort, total, empty }} />}
    </Loaded>
  );
}
