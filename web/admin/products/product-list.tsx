import { useRead } from '../api/hooks';
import { request } from '../api/request';
import {
  ExportProductsDocument,
  ProductCountDocument,
  ProductsDocument,
  type ProductSortField,
  type StockStatus,
} from '../generated/operations';
import { ExportMenu } from '../parts/export-menu';
import { ChoiceFilter, Filters, FlagFilter, TextFilter } from '../parts/filters';
import { ButtonLink, TextLink } from '../parts/links';
import { Loaded, Page, Panel } from '../parts/page';
import { PagedTable } from '../parts/paged-table';
import { flagOf, usePaging, useSort, useUrlState } from '../parts/url-state';
import { choicesOf, counted } from '../parts/words';
import { useStore } from '../session/store';
import { SaleBadges, StockFigure } from './product-badges';

const ANY_LOW = 'ANY_LOW';
const STOCK_CHOICES = [
  ...choicesOf(['IN_STOCK', 'LOW_STOCK', 'OUT_OF_STOCK']),
  { value: ANY_LOW, label: 'Any variant low or out' },
];

export default function ProductList() {
  const { canChange, money, moment, lowStock } = useStore();
  const [{ search, category, stock, published }] = useUrlState();
  const filter = {
    search,
    category,
    ...(stock === ANY_LOW ? { item: { maxStock: lowStock } } : { stockStatus: stock as StockStatus }),
    isPublished: flagOf(published),
  };
  const sort = useSort<ProductSortField>('NAME');
  const read = useRead(ProductsDocument, { filter, sort, ...usePaging() });
  // Counted apart, so that the page does not wait for it.
  const count = useRead(ProductCountDocument, { filter }).data?.products.totalCount;
  const actions = canChange && (
    <>
      <ExportMenu
        name="products"
        write={(file) => request(ExportProductsDocument, { ...file, filter, sort })}
      />
      <ButtonLink to="/products/new">New product</ButtonLink>
    </>
  );
  return (
    <Page title="Products" actions={actions}>
      <Panel>
        <Filters>
          <TextFilter name="search" type="search" label="Search" placeholder="Name, SKU or barcode" />
          <TextFilter name="category" label="Category" />
          <ChoiceFilter name="stock" label="Stock" choices={STOCK_CHOICES} />
          <FlagFilter name="published" label="Status" yes="Published" no="Draft" />
        </Filters>
        <Loaded read={read}>
          {({ products }) => (
            <PagedTable
              label="Products"
              page={products}
              sort={sort}
              total={count === undefined ? undefined : counted(count, 'product')}
              empty={
                search || category || stock || published ? (
                  'No product matches.'
                ) : (
                  <>No products yet. {canChange && <TextLink to="/import">Import a spreadsheet</TextLink>}</>
                )
              }
              columns={[
                {
                  header: 'Name',
                  sortField: 'NAME',
                  cell: (product) => (
                    <>
                      <TextLink to={`/products/${product.id}`}>{product.name}</TextLink>{' '}
                      <SaleBadges {...product} />
                    </>
                  ),
                },
                { header: 'SKU', isExtra: true, cell: ({ sku }) => sku },
                {
                  header: 'Category',
                  sortField: 'CATEGORY',
                  isExtra: true,
                  cell: (product) => product.category,
                },
                {
                  header: 'Price',
                  sortField: 'PRICE',
                  isFigure: true,
                  cell: ({ priceRange: { min, max } }) => (min < max ? `from ${money(min)}` : money(min)),
                },
                {
                  header: 'Stock',
                  sortField: 'STOCK_COUNT',
                  isFigure: true,
                  cell: ({ stockCount }) => <StockFigure count={stockCount} lowStock={lowStock} />,
                },
                {
                  header: 'Changed',
                  sortField: 'UPDATED_AT',
                  isFigure: true,
                  isExtra: true,
                  cell: ({ updatedAt }) => moment(updatedAt),
                },
              ]}
            />
          )}
        </Loaded>
      </Panel>
    </Page>
  );
}
