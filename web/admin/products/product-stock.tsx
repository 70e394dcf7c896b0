import { Button, Group, Stack, Text } from '@mantine/core';
import { useState } from 'react';
import { useRead } from '../api/hooks';
import { MovementsDocument, type ProductDetailsFragment as Product } from '../generated/operations';
import { type Column, DataTable } from '../parts/data-table';
import { TextLink } from '../parts/links';
import { Loaded, Panel } from '../parts/page';
import { PagedTable } from '../parts/paged-table';
import { usePagingFromEnd } from '../parts/url-state';
import { inWords } from '../parts/words';
import { useStore } from '../session/store';
import { StockFigure } from './product-badges';
import { StockDialog, type StockTask } from './stock-dialog';

type Item = Pick<Product, 'id' | 'name' | 'sku' | 'stockCount'>;

function Items({ product }: { product: Product }) {
  const { canChange, lowStock } = useStore();
  const [task, setTask] = useState<StockTask>();
  const buttons: Column<Item> = {
    header: 'Change',
    isFigure: true,
    cell: ({ id, name, stockCount }) => (
      <Group gap="xs" justify="end" wrap="nowrap">
        {(['Receive', 'Count'] as const).map((action) => (
          <Button
            key={action}
            size="xs"
            variant="default"
            aria-label={`${action} ${name}`}
            onClick={() =>
              setTask({
                action,
                name,
                stockCount,
                item: { productId: product.id, variantId: id === product.id ? undefined : id },
              })
            }
          >
            {action}
          </Button>
        ))}
      </Group>
    ),
  };
  return (
    <Panel title="In stock">
      <DataTable<Item>
        label="Items"
        rows={product.variants.length > 0 ? product.variants : [product]}
        columns={[
          { header: 'Item', cell: ({ name }) => name },
          { header: 'SKU', isExtra: true, cell: ({ sku }) => sku },
          {
            header: 'Stock',
            isFigure: true,
            cell: ({ stockCount }) => <StockFigure count={stockCount} lowStock={lowStock} />,
          },
          ...(canChange ? [buttons] : []),
        ]}
      />
      {task && <StockDialog task={task} onClose={() => setTask(undefined)} />}
    </Panel>
  );
}

function Movements({ product }: { product: Product }) {
  const { moment } = useStore();
  const read = useRead(MovementsDocument, { productId: product.id, ...usePagingFromEnd() });
  const nameOf = (variantId: string | null) =>
    variantId ? product.variants.find(({ id }) => id === variantId)?.name : product.name;
  return (
    <Panel title="Movements">
      <Loaded read={read}>
        {({ stockMovements }) => (
          <PagedTable
            label="Movements"
            page={stockMovements}
            isNewestFirst
            columns={[
              { header: 'When', isExtra: true, cell: ({ createdAt }) => moment(createdAt) },
              {
                header: 'Item',
                cell: ({ variantId, sku }) => nameOf(variantId) ?? sku ?? 'A deleted variant',
              },
              {
                header: 'Cause',
                cell: ({ cause, orderId, note }) => (
                  <>
                    {orderId ? (
                      <TextLink to={`/orders/${orderId}`}>{inWords(cause)}</TextLink>
                    ) : (
                      inWords(cause)
                    )}
                    <Text size="xs" c="dimmed" className="text">
                      {note}
                    </Text>
                  </>
                ),
              },
              { header: 'By', isExtra: true, cell: ({ actor }) => actor.name },
              {
                header: 'Change',
                isFigure: true,
                cell: ({ change }) => change.toLocaleString(undefined, { signDisplay: 'exceptZero' }),
              },
              { header: 'Stock', isFigure: true, cell: ({ stockCount }) => stockCount.toLocaleString() },
            ]}
          />
        )}
      </Loaded>
    </Panel>
  );
}

export const ProductStock = ({ product }: { product: Product }) => (
  <Stack>
    <Items product={product} />
    <Movements product={product} />
  </Stack>
);
