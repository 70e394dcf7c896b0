import { Button, Group, Text } from '@mantine/core';
import type { PagingFragment } from '../generated/operations';
import { DataTable, type DataTableProps } from './data-table';
import { useUrlState } from './url-state';

interface Props<Row> extends Omit<DataTableProps<Row>, 'rows'> {
  page: { nodes: Row[]; pageInfo: PagingFragment };
  /** Shows an oldest-first list from its end. */
  isNewestFirst?: boolean;
  /** Such as "120 products", once that is known. */
  total?: string;
}

export function PagedTable<Row>({ page: { nodes, pageInfo }, isNewestFirst, total, ...table }: Props<Row>) {
  const [, change] = useUrlState();
  const sides = [
    { exists: pageInfo.hasPreviousPage, cursor: { before: pageInfo.startCursor ?? undefined } },
    { exists: pageInfo.hasNextPage, cursor: { after: pageInfo.endCursor ?? undefined } },
  ];
  const labels = isNewestFirst ? ['Newer', 'Older'] : ['Previous', 'Next'];
  const isPaged = sides.some(({ exists }) => exists);
  return (
    <>
      <DataTable {...table} rows={isNewestFirst ? nodes.toReversed() : nodes} />
      {(isPaged || (total && nodes.length > 0)) && (
        <Group gap="xs">
          <Text size="sm" c="dimmed" flex={1} role="status">
            {total}
          </Text>
          {isPaged &&
            (isNewestFirst ? sides.toReversed() : sides).map(({ exists, cursor }, index) => (
              <Button
                key={index}
                variant="default"
                size="xs"
                disabled={!exists}
                onClick={() => change(cursor)}
              >
                {labels[index]}
              </Button>
            ))}
        </Group>
      )}
    </>
  );
}
