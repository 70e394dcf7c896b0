import { Button, SimpleGrid, Text } from '@mantine/core';
import { refresh, useRead, useWrite } from '../api/hooks';
import { request } from '../api/request';
import {
  type AddressDetailsFragment,
  OrderDocument,
  type OrderQuery,
  type OrderStatus,
  SetOrderStatusDocument,
} from '../generated/operations';
import { RecordHistory } from '../history/record-history';
import { ConfirmButton } from '../parts/confirm-button';
import { DataTable } from '../parts/data-table';
import { TextLink } from '../parts/links';
import { Failure, Loaded, NotFound, Page, Panel } from '../parts/page';
import { useRecordId } from '../parts/url-state';
import { useStore } from '../session/store';
import { StatusBadge } from './order-columns';

type Order = NonNullable<OrderQuery['order']>;

const NEXT: Partial<Record<OrderStatus, OrderStatus>> = {
  PENDING: 'PAID',
  PAID: 'SHIPPED',
  SHIPPED: 'DELIVERED',
};

function AddressPanel({ title, address }: { title: string; address: AddressDetailsFragment }) {
  const { name, street, city, state, postalCode, country, phone } = address;
  return (
    <Panel title={title}>
      <Text size="sm" className="text">
        {[name, street, `${city} ${postalCode}`, state, country, phone].filter(Boolean).join('\n')}
      </Text>
    </Panel>
  );
}

function ItemName({ name, variantName, product, unreturnedQuantity }: Order['items'][number]) {
  const text = variantName ? `${name} (${variantName})` : name;
  return (
    <>
      {product ? <TextLink to={`/products/${product.id}`}>{text}</TextLink> : text}
      {unreturnedQuantity > 0 && (
        <Text size="xs" c="dimmed">
          {unreturnedQuantity} could not go back into stock
        </Text>
      )}
    </>
  );
}

function OrderDetails({ order }: { order: Order }) {
  const { canChange, money, moment } = useStore();
  const { mutate, isPending, error } = useWrite(SetOrderStatusDocument);
  const { id, number, status, user, userName } = order;
  const next = NEXT[status];
  const actions = canChange && (
    <>
      {(status === 'PENDING' || status === 'PAID') && (
        <ConfirmButton
          label="Cancel order"
          question={`Cancel order #${number}?`}
          consequence="Its items go back into stock. This cannot be undone."
          act={() => request(SetOrderStatusDocument, { id, status: 'CANCELLED' }).finally(refresh)}
        />
      )}
      {next && (
        <Button loading={isPending} onClick={() => mutate({ id, status: next })}>
          Mark as {next.toLowerCase()}
        </Button>
      )}
    </>
  );
  const note = (
    <>
      Placed {moment(order.createdAt)} <StatusBadge status={status} />
    </>
  );
  return (
    <Page title={`Order #${number}`} note={note} actions={actions}>
      <Failure error={error} />
      <Panel title="Items">
        <DataTable
          label="Items"
          rows={order.items}
          columns={[
            { header: 'Item', cell: ItemName },
            { header: 'SKU', isExtra: true, cell: ({ sku }) => sku },
            { header: 'Price', isFigure: true, isExtra: true, cell: ({ unitPrice }) => money(unitPrice) },
            { header: 'Quantity', isFigure: true, cell: ({ quantity }) => quantity },
            { header: 'Total', isFigure: true, cell: ({ total }) => money(total) },
          ]}
        />
        <Text fw={700} ta="right" px="xs">
          Total {money(order.total)}
        </Text>
      </Panel>
      <SimpleGrid cols={{ base: 1, sm: order.billingAddress ? 3 : 2 }}>
        <Panel title="Customer">
          <Text size="sm" className="text">
            {user ? <TextLink to={`/users/${user.id}`}>{userName}</TextLink> : userName}
            <br />
            {order.userEmail}
          </Text>
          {order.note && (
            <Text size="sm" fs="italic" className="text">
              “{order.note}”
            </Text>
          )}
        </Panel>
        <AddressPanel title="Ship to" address={order.shippingAddress} />
        {order.billingAddress && <AddressPanel title="Bill to" address={order.billingAddress} />}
      </SimpleGrid>
      <RecordHistory recordId={id} title="History" />
    </Page>
  );
}

export default function OrderPage() {
  const read = useRead(OrderDocument, { id: useRecordId() });
  return (
    <Loaded read={read}>
      {({ order }) => (order ? <OrderDetails key={order.id} order={order} /> : <NotFound />)}
    </Loaded>
  );
}
