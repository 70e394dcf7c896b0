import { request } from '../api/request';
import { ExportOrdersDocument, type OrderStatus } from '../generated/operations';
import { ExportMenu } from '../parts/export-menu';
import { ChoiceFilter, Filters, TextFilter } from '../parts/filters';
import { Page, Panel } from '../parts/page';
import { useUrlState } from '../parts/url-state';
import { choicesOf } from '../parts/words';
import { useStore } from '../session/store';
import { STATUS_COLOURS } from './order-columns';
import { OrderTable, useOrderSort } from './order-table';

export default function OrderList() {
  const { canChange } = useStore();
  const [{ search, status, from, to }] = useUrlState();
  const filter = { search, status: status as OrderStatus, createdAfter: from, createdBefore: to };
  const sort = useOrderSort();
  return (
    <Page
      title="Orders"
      actions={
        canChange && (
          <ExportMenu
            name="orders"
            write={(file) => request(ExportOrdersDocument, { ...file, filter, sort })}
          />
        )
      }
    >
      <Panel>
        <Filters>
          <TextFilter name="search" type="search" label="Search" placeholder="Number or customer" />
          <ChoiceFilter name="status" label="Status" choices={choicesOf(Object.keys(STATUS_COLOURS))} />
          <TextFilter name="from" type="date" label="From" />
          <TextFilter name="to" type="date" label="To" />
        </Filters>
        <OrderTable
          filter={filter}
          empty={search || status || from || to ? 'No order matches.' : 'No orders yet.'}
        />
      </Panel>
    </Page>
  );
}
