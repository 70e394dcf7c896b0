import { Badge } from '@mantine/core';

export function StockFigure({ count, lowStock }: { count: number; lowStock: number }) {
  if (count > lowStock) return count.toLocaleString();
  return <Badge color={count === 0 ? 'red' : 'yellow'}>{count === 0 ? 'Sold out' : `${count} left`}</Badge>;
}

export const SaleBadges = ({ isPublished, isAvailable }: { isPublished: boolean; isAvailable: boolean }) => (
  <>
    {!isPublished && <Badge color="gray">Draft</Badge>}{' '}
    {!isAvailable && <Badge color="gray">Unavailable</Badge>}
  </>
);
