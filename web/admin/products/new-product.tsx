import { useNavigate } from '@tanstack/react-router';
import { RecordForm } from '../form/record-form';
import { Page } from '../parts/page';
import { PRODUCT_EDITOR } from './product-editor';
import { ProductFields } from './product-fields';

export default function NewProduct() {
  const navigate = useNavigate();
  return (
    <Page title="New product">
      <RecordForm
        editor={PRODUCT_EDITOR}
        onCreated={({ id }) => void navigate({ to: `/products/${id}`, replace: true })}
      >
        <ProductFields />
      </RecordForm>
    </Page>
  );
}
