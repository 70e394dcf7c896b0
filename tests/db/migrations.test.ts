import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startApp } from '../support/app.js';
import { postgresUrl, runSql } from '../support/place.js';
import { launch, until } from '../support/process.js';
import { placeOf, RELEASED_FORMATS } from '../support/released.js';
import { ADJUST } from '../support/stock.js';

const idSql = (prefix) => `'01b0000${prefix}-0000-7000-8000-' || cast(100000000000 + n as text)`;

/** Adds products as the first format kept them, each with two variants. `name` and `handle` are SQL over `n`. */
function addOldProducts(place, count, { name = `'Tee'`, handle = 'null', description = `''` } = {}) {
  const variant = (prefix, size, price) =>
    `'{"id":"' || ${idSql(prefix)} || '","name":"${size}","sku":"É' || n || '${size}","price":${price},"stockCount":3}'`;
  return runSql(
    place,
    `insert into products (id, version, created_at, updated_at, name, price, stock_count, is_available, handle, name_sort,
       category_sort_asc, category_sort_desc, tags, images, variants, description, search_text)
     with recursive numbers (n) as (select 1 union all select n + 1 from numbers where n < ${count})
     select ${postgresUrl ? `cast(${idSql(0)} as uuid)` : idSql(0)}, 4, 0, 0, ${name}, 500, 6, 1, ${handle}, 'tee', '2', '0', '[]', '[]',
       '[' || ${variant(1, 'S', 'null')} || ',' || ${variant(2, 'L', 700)} || ']', ${description}, 'tee' from numbers`,
  );
}

test('each item of a released store opens its ledger, and its variants can be found and restocked', async () => {
  const place = await placeOf('001-initial');
  await addOldProducts(place, 1);
  const app = await startApp({}, place);
  const items = await app.all('stockItems', 'sku stockCount');
  const movements = await app.all('stockMovements', 'sku stockCount change cause actor { name }');
  const opening = (item) => ({
    ...item,
    change: item.stockCount,
    cause: 'OPENING',
    actor: { name: 'Upgrade' },
  });
  expect([items.length, movements]).toEqual([12, items.map(opening)]);
  expect(
    (
      await app.anonymous.get(
        '{ products(filter: { search: "e1l" }) { nodes { version isPublished priceRange { min max } variants { id price ownPrice } } } }',
      )
    ).nodes,
  ).toEqual([
    {
      version: 4,
      isPublished: true,
      priceRange: { min: 5, max: 7 },
      variants: [
        { id: '01b00001-0000-7000-8000-100000000001', price: 5, ownPrice: null },
        { id: '01b00002-0000-7000-8000-100000000001', price: 7, ownPrice: 7 },
      ],
    },
  ]);
  expect(await app.get(ADJUST, { changes: { sku: 'é1s', by: 2 } })).toMatchObject([{ stockCount: 5 }]);
});

test('handles become slugs, and the other products get one from their names', async () => {
  const place = await placeOf('001-initial');
  await addOldProducts(place, 5, {
    handle: `case n when 2 then 'My Tee' when 3 then 'TEE' when 5 then 'tee' end`,
  });
  const app = await startApp({}, place);
  const slugs = (await app.all('products', 'slug')).map(({ slug }) => slug);
  expect([slugs[1], ...slugs.slice(-6)]).toEqual([
    'creme-brulee-dish',
    'cap',
    'tee-3',
    'my-tee',
    'tee-2',
    'tee-4',
    'tee',
  ]);
});

test('a handle that is not in lower case finds its own product, not an older one of that name', async () => {
  const place = await placeOf('001-initial');
  await addOldProducts(place, 600, { name: `'Tee ' || n`, handle: `case n when 600 then 'TEE-1' end` });
  const app = await startApp({}, place);
  await app.upload('products', 'Handle,Category\nTEE-1,Sale');
  expect(await app.get('{ products(filter: { category: "Sale" }) { nodes { name slug } } }')).toEqual({
    nodes: [{ name: 'Tee 600', slug: 'tee-1' }],
  });
});

test('a cursor that the first release gave goes on from its row', async () => {
  const app = await startApp({}, await placeOf('001-initial'));
  const after = Buffer.from('["products+price+id",3900,"01a2921d-4201-71f7-803f-24d355cbb2f6"]').toString(
    'base64url',
  );
  expect(await app.get(`{ products(sort: { field: PRICE }, after: "${after}") { nodes { name } } }`)).toEqual(
    { nodes: [{ name: 'Walnut chopping board' }] },
  );
});

test.each(RELEASED_FORMATS)("a category's tags are counted in a store of format %s", async (format) => {
  const app = await startApp({}, await placeOf(format));
  const tagged = (await app.all('products', 'category tags')).filter((each) => each.category && each.tags[0]);
  expect(tagged.length).toBeGreaterThan(0);
  const FACETS =
    'query ($filter: ProductFilter) { products(filter: $filter) { facets { tags { value count } } } }';
  // Inside `or`, the same filter is answered from the products themselves.
  for (const { category } of tagged)
    expect(await app.get(FACETS, { filter: { category } })).toEqual(
      await app.get(FACETS, { filter: { or: { category } } }),
    );
});

async function isHalfWay(place) {
  if (!postgresUrl) {
    const log = join(place.dataDir, 'stockroom.db-wal');
    return existsSync(log) && statSync(log).size > 1_000_000;
  }
  const found = await runSql(
    place,
    `select 1 from pg_stat_activity where datname = current_database() and query like 'update products set slug%'`,
  );
  return found.length > 0;
}

test('a migration that is killed half way leaves the old store, and runs again', async () => {
  const place = await placeOf('001-initial');
  // Enough that SQLite spills unfinished work to its log.
  await addOldProducts(place, 12_000, { name: `'Tee ' || n`, description: `'${'x'.repeat(3000)}'` });
  const state = () =>
    Promise.all(
      [
        'select name from migrations',
        'select id, handle, variants, search_text from products order by id',
      ].map((sql) => runSql(place, sql)),
    );
  const before = await state();
  const server = launch(['serve', '--port', '0'], { place });
  await until(() => isHalfWay(place));
  await server.kill();
  expect(await state()).toEqual(before);

  const app = await startApp({}, place);
  expect([await app.count('stockItems'), await app.count('stockMovements')]).toEqual([24_010, 24_010]);
});
