import { Alert, Group, SimpleGrid } from '@mantine/core';
import { useWatch } from 'react-hook-form';
import { FlagField, ListField, LongTextField, MoneyField, TagsField, TextField } from '../form/fields';
import type { ProductDetailsFragment } from '../generated/operations';
import { Panel } from '../parts/page';
import { type ProductValues, variantValues } from './product-editor';

function VariantFields({ path }: { path: string }) {
  const isNew = !useWatch({ name: `${path}.id` });
  return (
    <>
      <SimpleGrid cols={{ base: 2, md: isNew ? 5 : 4 }} spacing="xs">
        <TextField name={`${path}.name`} label="Name" withAsterisk />
        <TextField name={`${path}.sku`} label="SKU" />
        <TextField name={`${path}.barcode`} label="Barcode" />
        <MoneyField name={`${path}.price`} label="Price" placeholder="As the product" />
        {isNew && <TextField name={`${path}.stockCount`} label="Stock" inputMode="numeric" placeholder="0" />}
      </SimpleGrid>
      <ListField name={`${path}.options`} noun="option" isCompact blank={() => ({ name: '', value: '' })}>
        {(option) => (
          <SimpleGrid cols={2} spacing="xs">
            <TextField name={`${option}.name`} label="Option" placeholder="Size" />
            <TextField name={`${option}.value`} label="Value" placeholder="L" />
          </SimpleGrid>
        )}
      </ListField>
      <FlagField name={`${path}.isAvailable`} label="Available" />
    </>
  );
}

const nextVariant = (last: ProductValues['variants'][number] | undefined) =>
  variantValues({ options: last?.options.map(({ name }) => ({ name, value: '' })) });

/** The units that saving would write off, because their variant is removed or takes the product's place. */
function unitsEnding(stored: ProductDetailsFragment, variants: ProductValues['variants']): number {
  if (stored.variants.length === 0) return variants.length > 0 ? stored.stockCount : 0;
  const removed = stored.variants.filter(({ id }) => !variants.some((variant) => variant.id === id));
  return removed.reduce((sum, { stockCount }) => sum + stockCount, 0);
}

function OpeningStock() {
  const variants = useWatch<ProductValues, 'variants'>({ name: 'variants' });
  return (
    variants.length === 0 && <TextField name="stockCount" label="Stock" inputMode="numeric" placeholder="0" />
  );
}

function EndingStock({ stored }: { stored: ProductDetailsFragment }) {
  const units = unitsEnding(stored, useWatch<ProductValues, 'variants'>({ name: 'variants' }));
  const whose = stored.variants.length > 0 ? 'of the removed variants' : 'that the product has of its own';
  return (
    units > 0 && (
      <Alert color="yellow">
        Saving writes off the {units} in stock {whose}.
      </Alert>
    )
  );
}

export const ProductFields = ({ stored }: { stored?: ProductDetailsFragment }) => (
  <>
    <Panel>
      <TextField name="name" label="Name" withAsterisk />
      <SimpleGrid cols={{ base: 2, md: stored ? 4 : 5 }} spacing="xs">
        <MoneyField name="price" label="Price" withAsterisk />
        <MoneyField name="costPrice" label="Cost price" />
        <TextField name="sku" label="SKU" />
        <TextField name="barcode" label="Barcode" />
        {!stored && <OpeningStock />}
      </SimpleGrid>
      <SimpleGrid cols={{ base: 1, sm: 2 }} spacing="xs">
        <TextField name="category" label="Category" />
        <TagsField name="tags" label="Tags" />
      </SimpleGrid>
      <LongTextField name="description" label="Description" />
      <Group gap="xl" align="start">
        <FlagField name="isPublished" label="Published" description="Customers can see it" />
        <FlagField name="isAvailable" label="Available" description="It can be ordered" />
      </Group>
    </Panel>
    <Panel title="Variants">
      <ListField name="variants" noun="variant" blank={nextVariant}>
        {(path) => <VariantFields path={path} />}
      </ListField>
      {stored && <EndingStock stored={stored} />}
    </Panel>
    <Panel title="For the shop’s pages">
      <TextField name="slug" label="Slug" placeholder="Made from the name" />
      <ListField name="images" noun="image" isCompact blank={() => ({ url: '', alt: '' })}>
        {(path) => (
          <SimpleGrid cols={{ base: 1, sm: 2 }} spacing="xs">
            <TextField name={`${path}.url`} label="Image address" inputMode="url" />
            <TextField name={`${path}.alt`} label="What it shows" />
          </SimpleGrid>
        )}
      </ListField>
      <LongTextField name="metadata" label="Metadata, as a JSON object" />
    </Panel>
  </>
);
