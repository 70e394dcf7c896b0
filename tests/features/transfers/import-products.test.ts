import { expect, test } from 'vitest';
import { startApp } from '../../support/app.js';
import { briefly } from '../../support/client.js';

const lines = (...rows) => rows.join('\n');
const FIELDS = 'name sku price stockCount variants { name sku price stockCount }';
const variant = (name, sku, price, stockCount) => ({ name, sku, price, stockCount });

const SHOPIFY = lines(
  'Handle,Title,Body (HTML),Type,Tags,Published,Option1 Name,Option1 Value,Option2 Value,Variant SKU,Variant Inventory Qty,Variant Price,Image Src,Image Alt Text',
  'cap,Cap,<p>Wool</p>,Hats,"warm, wool",true,Colour,Red,S,\'0042,3,10.00,https://example.com/1.jpg,Front',
  'cap,,,,,,,Blue,L,,-2,12.00,,',
  'soap,Soap,,Bath,,false,Title,Default Title,,SOAP,7,4.00,,',
  'cap,,,,,,,,,,,,https://example.com/2.jpg,',
);

test("Shopify's rows become variants and images, and a second import changes nothing", async () => {
  const app = await startApp();
  expect(await app.upload('products', SHOPIFY)).toMatchObject({ created: 2, skipped: 0 });
  expect(
    await app.all('products', `${FIELDS} category tags description isAvailable images { url alt }`),
  ).toEqual([
    {
      name: 'Cap',
      sku: null,
      price: 10,
      stockCount: 3,
      variants: [variant('Red / S', '0042', 10, 3), variant('Blue / L', null, 12, 0)],
      category: 'Hats',
      tags: ['warm', 'wool'],
      description: '<p>Wool</p>',
      isAvailable: true,
      images: [
        { url: 'https://example.com/1.jpg', alt: 'Front' },
        { url: 'https://example.com/2.jpg', alt: null },
      ],
    },
    {
      name: 'Soap',
      sku: 'SOAP',
      price: 4,
      stockCount: 7,
      variants: [],
      category: 'Bath',
      tags: [],
      description: null,
      isAvailable: false,
      images: [],
    },
  ]);
  const before = await app.all('products', 'id version variants { id }');
  expect(await app.upload('products', SHOPIFY)).toMatchObject({ created: 0, updated: 2 });
  expect(await app.all('products', 'id version variants { id }')).toEqual(before);
});

test("a variant's problem is at its own row, and skips its whole product once", async () => {
  const app = await startApp();
  const { created, skipped, problems } = await app.upload(
    'products',
    SHOPIFY.replace('12.00', '0').replace('https://example.com/2.jpg', 'nowhere'),
    'onError=skip',
  );
  expect([created, skipped, briefly(problems)]).toEqual([
    1,
    1,
    ['row.3.price greater_than', 'row.5.images url_parsing'],
  ]);
});

test("WooCommerce's variations join their parent wherever they stand", async () => {
  const app = await startApp();
  const csv = lines(
    '\uFEFFID,Type,SKU,Name,Published,Description,Stock,"Sale price","Regular price",Categories,Images,Parent,"Attribute 1 value(s)"',
    '3,variation,TEE-R,Tee - Red,1,,2,,20,,,tee,Red',
    '1,variable,TEE,Tee,1,One\\nTwo,,,,"Clothes > Tees, Sale\\, final","https://example.com/a,b.jpg, https://example.com/c.jpg",,"Red, Blue"',
    '2,simple,BELT,Belt,-1,,-4,55,65,,,,Brown',
    '4,variation,,Tee - Blue,1,,parent,,15,,,id:1,Blue',
    '5,grouped,SET,Set,1,,,,,,,,',
    '6,variation,LOST,Lost,1,,,,9,,,id:99,',
  );
  const { created, skipped, problems } = await app.upload('products', csv, 'onError=skip');
  expect([created, skipped, briefly(problems)]).toEqual([
    2,
    2,
    ['row.6.price missing', 'row.7.parent not_found'],
  ]);
  expect(await app.all('products', `${FIELDS} category tags description isAvailable images { url }`)).toEqual(
    [
      {
        name: 'Tee',
        sku: 'TEE',
        price: 15,
        stockCount: 2,
        variants: [variant('Red', 'TEE-R', 20, 2), variant('Blue', null, 15, 0)],
        category: 'Clothes > Tees',
        tags: ['Sale, final'],
        description: 'One\nTwo',
        isAvailable: true,
        images: [{ url: 'https://example.com/a,b.jpg' }, { url: 'https://example.com/c.jpg' }],
      },
      {
        name: 'Belt',
        sku: 'BELT',
        price: 65,
        stockCount: 0,
        variants: [],
        category: null,
        tags: [],
        description: null,
        isAvailable: false,
        images: [],
      },
    ],
  );
});

test.each([
  [
    'option columns',
    ['name,sku,price,qty,size', 'Shirt,S1,10,5,S', ',S2,12,3,M'],
    'S1',
    [variant('S', 'S1', 10, 5), variant('M', 'S2', 12, 3)],
  ],
  [
    'only SKUs',
    ['name,sku,price,qty', 'Shirt,S1,10,5', ',S2,12,3'],
    'S1',
    [variant('S1', 'S1', 10, 5), variant('S2', 'S2', 12, 3)],
  ],
  [
    'a total on top',
    ['name,sku,price,qty', 'Shirt,S,10,8', ',S1,,5', ',S2,12,3'],
    'S',
    [variant('S1', 'S1', 10, 5), variant('S2', 'S2', 12, 3)],
  ],
  [
    'variant columns',
    ['name,sku,variant,variant sku,variant price,qty', 'Shirt,S,S,S1,10,5', 'Shirt,S,M,S2,12,3'],
    'S',
    [variant('S', 'S1', 10, 5), variant('M', 'S2', 12, 3)],
  ],
])('rows with %s belong to the product above, in no known layout', async (_, rows, sku, variants) => {
  const app = await startApp();
  expect(await app.upload('products', lines(...rows))).toMatchObject({ created: 1, ignoredColumns: [] });
  expect(await app.all('products', FIELDS)).toEqual([
    { name: 'Shirt', sku, price: 10, stockCount: 8, variants },
  ]);
});

test('a nameless row that is no variant is reported, not attached or dropped', async () => {
  const app = await startApp();
  const { created, problems } = await app.upload(
    'products',
    lines('name,sku,price', ',A,1', 'Mug,B,2', ',,3'),
    'onError=skip',
  );
  expect([created, briefly(problems)]).toEqual([1, ['row.2.name missing', 'row.4.name missing']]);
});

test("a spreadsheet's total is taken for neither a product nor a variant", async () => {
  const app = await startApp();
  const { problems } = await app.upload(
    'products',
    lines('sku,name,price', 'T-1,Total,2', 'Total,,2', ',Grand total:,2'),
    'onError=skip',
  );
  expect(briefly(problems)).toEqual(['row.3 value_error', 'row.4 value_error']);
  expect(await app.all('products', 'name variants { name }')).toEqual([{ name: 'Total', variants: [] }]);
});

test("other shops' headers and cells are understood", async () => {
  const app = await startApp();
  const files = [
    ['category,name,sku,price,qty,attribute_set', '"Gear\nBags",Magento,M,34,5,Bag'],
    [
      'Product ID;Active (0/1);Name *;Categories (x,y,z...);Price tax excluded;Tax rules ID;Wholesale price;Reference #;Quantity;Unit price',
      '1;1;Presta;Gear;25.000000;1;150;P;5;',
    ],
    ['productID,productName,categoryID,unitPrice,unitsInStock,discontinued', '1,Northwind,2,18.00,5,1'],
  ];
  for (const rows of files)
    expect(await app.upload('products', lines(...rows))).toMatchObject({ created: 1 });
  expect(await app.all('products', 'name sku price costPrice category tags stockCount isAvailable')).toEqual([
    {
      name: 'Magento',
      sku: 'M',
      price: 34,
      costPrice: null,
      category: 'Gear',
      tags: ['Bags'],
      stockCount: 5,
      isAvailable: true,
    },
    {
      name: 'Presta',
      sku: 'P',
      price: 25,
      costPrice: null,
      category: 'Gear',
      tags: [],
      stockCount: 5,
      isAvailable: true,
    },
    {
      name: 'Northwind',
      sku: null,
      price: 18,
      costPrice: null,
      category: null,
      tags: [],
      stockCount: 5,
      isAvailable: false,
    },
  ]);
});

test('a file of keys and one column updates by the rules of the stored record', async () => {
  const app = await startApp();
  await app.addProduct({ sku: 'A', costPrice: 5, images: [{ url: 'https://example.com/a', alt: 'Kept' }] });
  await app.addProduct({ sku: 'V', variants: [{ name: 'S', stockCount: 1 }] });
  expect(briefly((await app.upload('products', lines('sku,price,qty', 'a,4,1', 'V,10,9'))).detail)).toEqual([
    'row.2.price value_error',
    'row.3.stockCount value_error',
  ]);
  await app.upload('products', lines('sku,qty,image', 'A,7,https://example.com/a'));
  expect((await app.all('products', 'price stockCount images { alt }'))[0]).toEqual({
    price: 10,
    stockCount: 7,
    images: [{ alt: 'Kept' }],
  });
});
