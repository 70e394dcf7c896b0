import { Badge } from '@mantine/core';
import type { OrderStatus, OrderSummaryFragment } from '../generated/operations';
import type { Column } from '../parts/data-table';
import { TextLink } from '../parts/links';
import { inWords } from '../parts/words';
import type { Store } from '../session/store';

export const STATUS_COLOURS: Record<OrderStatus, string> = {
  PENDING: 'yellow',
  PAID: 'indigo',
  SHIPPED: 'cyan',
  DELIVERED: 'teal',
  CANCELLED: 'gray',
};

export const StatusBadge = ({ status }: { status: OrderStatus }) => (
  <Badge color={STATUS_COLOURS[status]}>{inWords(status)}</Badge>
);

export const orderColumns = ({ money, moment }: Store): Column<OrderSummaryFragment>[] => [
  {
    header: 'Order',
    sortField: 'CREATED_AT',
    cell: ({ id, number }) => (
      <TextLink to={`/orders/${id}`}>
        <span className="figure">#{number}</span>
      </TextLink>
    ),
  },
  { header: 'Placed', isExtra: true, cell: ({ createdAt }) => moment(createdAt) },
  { header: 'Customer', cell: ({ userName }) => <span className="text">{userName}</span> },
  { header: 'Status', cell: StatusBadge },
  { header: 'Total', sortField: 'TOTAL', isFigure: true, cell: ({ total }) => money(total) },
];
