import { Badge, Grid, Group, Text, Title } from '@mantine/core';
import { FileSpreadsheet } from 'lucide-react';
import { useRead } from '../api/hooks';
import { useLiveOrders } from '../api/live-orders';
import { HomeDocument, type HomeQuery } from '../generated/operations';
import { orderColumns } from '../orders/order-columns';
import { DataTable } from '../parts/data-table';
import { ButtonLink, TextLink } from '../parts/links';
import { Loaded, Page, Panel } from '../parts/page';
import { StockFigure } from '../products/product-badges';
import { useStore } from '../session/store';
import { SalesPanel } from './sales-panel';

function Welcome() {
  const { canChange } = useStore();
  return (
    <div className="drop">
      <FileSpreadsheet size={40} color="var(--accent)" />
      <Title order={2}>This store has no products yet</Title>
      {canChange && (
        <>
          <Text c="dimmed" size="sm" maw="28rem">
            Start from the spreadsheet you already keep, or from your shop’s export. You see what it will do
            before anything is stored.
          </Text>
          <Group mt="sm" justify="center">
            <ButtonLink to="/import">Import a file</ButtonLink>
            <ButtonLink to="/products/new" variant="default">
              Add one by hand
            </ButtonLink>
          </Group>
        </>
      )}
    </div>
  );
}

function Overview({ orders, stockItems, isLive }: HomeQuery & { isLive: boolean }) {
  const store = useStore();
  const moreLow = stockItems.pageInfo.hasNextPage && (
    <Text size="sm">
      <TextLink to="/products" search={{ stock: 'ANY_LOW', sort: 'STOCK_COUNT' }}>
        See all
      </TextLink>
    </Text>
  );
  return (
    <>
      <SalesPanel />
      <Grid>
        <Grid.Col span={{ base: 12, lg: 8 }}>
          <Panel
            title="New orders"
            actions={<Badge color={isLive ? 'teal' : 'gray'}>{isLive ? 'Live' : 'Connecting'}</Badge>}
          >
            <DataTable
              label="New orders"
              rows={orders.nodes.toReversed()}
              columns={orderColumns(store)}
              empty="Orders appear here as they come in."
            />
          </Panel>
        </Grid.Col>
        <Grid.Col span={{ base: 12, lg: 4 }}>
          <Panel title="Low in stock" actions={moreLow}>
            <DataTable
              label="Low in stock"
              rows={stockItems.nodes}
              empty="Nothing is running low."
              columns={[
                {
                  header: 'Item',
                  cell: ({ name, product }) => (
                    <TextLink to={`/products/${product.id}`} search={{ tab: 'stock' }}>
                      {name}
                    </TextLink>
                  ),
                },
                {
                  header: 'Stock',
                  isFigure: true,
                  cell: ({ stockCount }) => <StockFigure count={stockCount} lowStock={store.lowStock} />,
                },
              ]}
            />
          </Panel>
        </Grid.Col>
      </Grid>
    </>
  );
}

export default function Home() {
  const read = useRead(HomeDocument, { lowStock: useStore().lowStock });
  const isLive = useLiveOrders();
  return (
    <Page title="Home">
      <Loaded read={read}>
        {(data) =>
          data.products.nodes.length + data.orders.nodes.length === 0 ? (
            <Welcome />
          ) : (
            <Overview {...data} isLive={isLive} />
          )
        }
      </Loaded>
    </Page>
  );
}
