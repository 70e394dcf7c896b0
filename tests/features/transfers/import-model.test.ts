import fc from 'fast-check';
import { expect, test } from 'vitest';
import { csvOf, shopWith } from './import-support.js';

const RUNS = Number(process.env.IMPORT_RUNS ?? 25);
const SIZES = ['S', 'M', 'L'];
const FIELDS = `id name slug sku barcode price category stockCount isAvailable isPublished images { url alt }
  variants { id name sku barcode price ownPrice stockCount isAvailable options { name value } }`;

const price = fc.constantFrom(5, 6, 7.5);
const item = fc.record({ price, stock: fc.nat(4), hasBarcode: fc.boolean() });
const values = fc.record({
  category: fc.constantFrom('', 'Tools', 'Toys'),
  edition: fc.constantFrom('', ' II'),
  items: fc.tuple(item, item, item),
});
/** Three products, as stored and as a later file has them. One without sizes has no variants. */
const catalogue = fc.array(fc.record({ sizes: fc.subarray(SIZES), old: values, next: values }), {
  minLength: 3,
  maxLength: 3,
});

/** Each gives a row for a product's own or for one of its items. `keys` are the columns that no subset drops. */
const LAYOUTS = {
  shopify: {
    keys: ['Handle', 'Option1 Value'],
    item: (product, item, index) => ({
      Handle: product.key,
      Title: index === 0 ? product.name : '',
      Type: index === 0 ? product.category : '',
      'Option1 Name': index > 0 ? '' : item.size ? 'Size' : 'Title',
      'Option1 Value': item.size ?? 'Default Title',
      'Variant SKU': item.sku,
      'Variant Barcode': item.barcode,
      'Variant Price': item.price,
      'Variant Inventory Qty': item.stock,
    }),
    columns: {
      Title: 'name',
      Type: 'category',
      'Variant Barcode': 'barcode',
      'Variant Price': 'price',
      'Variant Inventory Qty': 'stockCount',
    },
  },
  woo: {
    keys: ['ID', 'Type', 'SKU', 'Parent'],
    own: ({ id, key, name, category }) =>
      wooRow({ ID: id, Type: 'variable', SKU: key, Name: name, Categories: category }),
    item: ({ id, key, name, category }, { size, sku, price, stock }) =>
      wooRow({
        ...(size
          ? {
              ID: id + 1 + SIZES.indexOf(size),
              Type: 'variation',
              Name: `${name} - ${size}`,
              Parent: key,
              'Attribute 1 name': 'Size',
              'Attribute 1 value(s)': size,
            }
          : { ID: id, Type: 'simple', Name: name, Categories: category }),
        ...{ SKU: sku, 'Regular price': price, Stock: stock },
      }),
    columns: { Name: 'name', Categories: 'category', 'Regular price': 'price', Stock: 'stockCount' },
  },
  plain: {
    keys: ['sku'],
    item: ({ name }, { sku, size, price, stock }, index) => ({
      sku,
      name: index === 0 ? name : '',
      size: size ?? '',
      price,
      qty: stock,
    }),
    columns: { name: 'name', price: 'price', qty: 'stockCount' },
  },
};

function wooRow(cells) {
  const headers = [
    'ID',
    'Type',
    'SKU',
    'Name',
    'Categories',
    'Stock',
    'Regular price',
    'Parent',
    'Attribute 1 name',
    'Attribute 1 value(s)',
  ];
  return Object.fromEntries(headers.map((header) => [header, cells[header] ?? '']));
}

/** By product: each row's cells, with what it says of the product and of its item. */
function rowsOf(layout, products, side, run) {
  return products.map(({ sizes, [side]: { category, edition, items } }, number) => {
    const product = {
      id: 100 * run + 10 * number + 1,
      key: `p${run}-${number}`,
      name: `Thing ${run}-${number}${edition}`,
      category,
    };
    const rows = (sizes.length > 0 ? sizes : [undefined]).map((size, index) => {
      const { price, stock, hasBarcode } = items[index];
      const sku = `${product.key}-${size ?? 'only'}`;
      const cells = layout.item(
        product,
        { size, sku, price, stock, barcode: hasBarcode ? `bar-${sku}` : '' },
        index,
      );
      return { cells, sku, speaks: !size || (index === 0 && !layout.own) };
    });
    return layout.own && sizes.length > 0 ? [{ cells: layout.own(product), speaks: true }, ...rows] : rows;
  });
}

const fileOf = (rows, columns) =>
  csvOf(
    rows.map(({ cells }) =>
      Object.fromEntries((columns ?? Object.keys(cells)).map((column) => [column, cells[column]])),
    ),
  );

const productsOf = async (shop, run) =>
  (await shop.get(`{ products(filter: { search: "p${run}-" }) { nodes { ${FIELDS} } } }`)).nodes;

/** Some of a file's rows and columns, in any order that keeps a product's rows together. */
function subsetOf(pick, layout, groups) {
  const rows = pick(fc.shuffledSubarray, groups, { minLength: 1 }).flatMap((group) =>
    pick(fc.shuffledSubarray, group, { minLength: 1 }),
  );
  const optional = Object.keys(rows[0].cells).filter((column) => !layout.keys.includes(column));
  const columns = [...layout.keys, ...pick(fc.subarray, optional, { minLength: 1 })];
  return { rows, columns: pick(fc.shuffledSubarray, columns, { minLength: columns.length }) };
}

/** Runs `check` on stored products and a part of a later file, for each layout in turn. */
async function forPartialFiles(seed, check) {
  const shop = await shopWith();
  let runs = 0;
  const property = fc.asyncProperty(
    catalogue,
    fc.constantFrom(...Object.values(LAYOUTS)),
    fc.gen(),
    async (products, layout, pick) => {
      const run = ++runs;
      await shop.load(fileOf(rowsOf(layout, products, 'old', run).flat()));
      const groups = rowsOf(layout, products, 'next', run);
      const subset = subsetOf(pick, layout, groups);
      const file = fileOf(subset.rows, subset.columns);
      await check({ shop, layout, groups, file, ...subset, stored: () => productsOf(shop, run) }).catch(
        (error) => {
          throw Object.assign(error, { message: `${error.message}\n${file}` });
        },
      );
    },
  );
  await fc.assert(property, { seed, numRuns: RUNS, endOnFailure: true });
}

/** The record with a preview's changes made, each of which must start from what it has. */
function withChanges(record, fields) {
  const changed = structuredClone(record);
  for (const { field, from, to } of fields) {
    const holders = field === 'variants' ? changed.variants : [changed];
    const [before, after] =
      field === 'variants' ? [from, to] : [from, to].map((value) => [{ id: record.id, [field]: value }]);
    expect(before.map(({ id }) => holders.find((each) => each.id === id))).toMatchObject(before);
    for (const each of after)
      Object.assign(
        holders.find(({ id }) => id === each.id),
        each,
      );
  }
  for (const variant of changed.variants) variant.price = variant.ownPrice ?? changed.price;
  return changed;
}

test('the preview is exactly what is then stored', () =>
  forPartialFiles(1, async ({ shop, file, stored }) => {
    const before = await stored();
    const rehearsal = await shop.load(file, 'dryRun=true');
    expect(await stored()).toEqual(before);
    expect({ ...(await shop.load(file)), changeSetId: null }).toEqual(rehearsal);
    const after = await stored();
    const changesTo = (index) =>
      rehearsal.preview.find(({ name }) => name === after[index].name)?.fields ?? [];
    expect(after).toEqual(before.map((product, index) => withChanges(product, changesTo(index))));
  }));

test('the preview of new products is what they are created with', async () => {
  const shop = await shopWith();
  let runs = 0;
  const layouts = fc.constantFrom(...Object.values(LAYOUTS));
  const property = fc.asyncProperty(catalogue, layouts, async (products, layout) => {
    const file = fileOf(rowsOf(layout, products, 'old', ++runs).flat());
    const { preview } = await shop.load(file, 'dryRun=true');
    await shop.load(file);
    const shown = preview.map(({ fields }) => Object.fromEntries(fields.map(({ field, to }) => [field, to])));
    const created = (await productsOf(shop, runs)).map((product) => ({
      ...product,
      variants: product.variants.map((variant, position) => ({ ...variant, id: null, position })),
    }));
    expect(created).toMatchObject(
      shown.map((product) => ({ sku: null, category: null, variants: [], ...product })),
    );
  });
  await fc.assert(property, { seed: 5, numRuns: RUNS, endOnFailure: true });
});

test("a subset of a file's rows and columns sets what it says, and nothing outside it", () =>
  forPartialFiles(2, async ({ shop, layout, groups, file, rows, columns, stored }) => {
    const expected = await stored();
    await shop.load(file);
    const said = Object.entries(layout.columns).filter(([column]) => columns.includes(column));
    for (const row of rows) {
      const product = expected[groups.findIndex((group) => group.includes(row))];
      const item = product.variants.find(({ sku }) => sku === row.sku) ?? product;
      for (const [column, field] of said) {
        const value = row.cells[column] === '' ? null : row.cells[column];
        if (field === 'name' || field === 'category') {
          // Without its name, a variant's row does not show that it is the product's first.
          const isSilent = value === null && item !== product && !columns.includes('Title');
          if (row.speaks && !isSilent) product[field] = value;
        } else if (row.sku) item[field] = value;
      }
    }
    // A product's own price and count follow from its variants', where those are in the file.
    const essence = (product, index) => {
      const isListed = product.variants.length > 0 && groups[index].some((row) => rows.includes(row));
      const variants = product.variants.map((variant) => ({
        ...variant,
        ownPrice: isListed || variant.ownPrice,
      }));
      return {
        ...product,
        variants,
        stockCount: isListed || product.stockCount,
        price: (isListed && said.some(([, field]) => field === 'price')) || product.price,
      };
    };
    expect((await stored()).map(essence)).toEqual(expected.map(essence));
  }));

test('a file imported twice changes nothing the second time', () =>
  forPartialFiles(3, async ({ shop, file }) => {
    const { updated } = await shop.load(file);
    expect(await shop.load(file)).toMatchObject({
      created: 0,
      updated,
      unchanged: updated,
      changeSetId: null,
    });
  }));

test('nor does any jumble of keys, names and sizes, unless the first time warned that it would', async () => {
  const shop = await shopWith();
  const cell = (...choices) => fc.constantFrom('', ...choices);
  const row = fc.record({
    sku: cell('a', 'b', 'c', 'd'),
    name: cell('X', 'Y', 'Z'),
    Option: cell('', 'S', 'M'),
    price,
    qty: fc.nat(3),
  });
  let [runs, compared] = [0, 0];
  const property = fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 4 }), async (rows) => {
    const run = ++runs;
    const file = csvOf(
      rows.map(({ sku, name, ...rest }) => ({ sku: sku && sku + run, name: name && name + run, ...rest })),
    );
    const { status, warnings } = await shop.upload('products', file);
    if (status !== 200 || warnings.some(({ msg }) => /again|another item/.test(msg))) return;
    compared++;
    expect([file, await shop.upload('products', file)]).toMatchObject([file, { status: 200, preview: [] }]);
  });
  await fc.assert(property, { seed: 4, numRuns: 6 * RUNS, endOnFailure: true });
  expect(compared).toBeGreaterThan(RUNS);
});
