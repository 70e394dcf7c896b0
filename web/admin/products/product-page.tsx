import { useNavigate } from '@tanstack/react-router';
import { useRead } from '../api/hooks';
import { request } from '../api/request';
import { RecordForm } from '../form/record-form';
import { DeleteProductDocument, type ProductDetailsFragment, ProductDocument } from '../generated/operations';
import { RecordHistory } from '../history/record-history';
import { ConfirmButton } from '../parts/confirm-button';
import { Loaded, NotFound, Page } from '../parts/page';
import { useRecordId } from '../parts/url-state';
import { UrlTabs } from '../parts/url-tabs';
import { useStore } from '../session/store';
import { SaleBadges } from './product-badges';
import { PRODUCT_EDITOR } from './product-editor';
import { ProductFields } from './product-fields';
import { ProductStock } from './product-stock';

function Product({ product }: { product: ProductDetailsFragment }) {
  const { canChange } = useStore();
  const navigate = useNavigate();
  const { id, name, stockCount } = product;
  const note = (
    <>
      {stockCount.toLocaleString()} in stock <SaleBadges {...product} />
    </>
  );
  const actions = canChange && (
    <ConfirmButton
      label="Delete"
      question={`Delete ${name}?`}
      consequence="Its reviews go too, and it leaves every cart. Orders stay whole. You can bring the product back from History."
      act={() => request(DeleteProductDocument, { id }).then(() => navigate({ to: '/products' }))}
    />
  );
  const details = (
    <RecordForm editor={PRODUCT_EDITOR} record={product}>
      <ProductFields stored={product} />
    </RecordForm>
  );
  return (
    <Page title={name} note={note} actions={actions}>
      <UrlTabs
        tabs={{
          details,
          stock: <ProductStock product={product} />,
          history: <RecordHistory recordId={id} />,
        }}
      />
    </Page>
  );
}

export default function ProductPage() {
  const read = useRead(ProductDocument, { id: useRecordId() });
  return (
    <Loaded read={read}>
      {({ product }) => (product ? <Product key={product.id} product={product} /> : <NotFound />)}
    </Loaded>
  );
}
