import { expect, test } from 'vitest';
import { eventually } from '../../support/browser.js';
import { ADDRESS } from '../../support/client.js';
import * as op from '../../support/generated/operations.js';
import { ADJUST } from '../../support/stock.js';
import { idOf, openAdmin } from './admin-page.js';

async function fill(field, values) {
  for (const [name, value] of Object.entries(values)) await field(name).fill(value);
}

test('a refused product has every problem at its field, variants included, and is then fixed by keyboard', async () => {
  const { app, page, faults, go, press, field, problems } = await openAdmin();
  await go('/products/new');
  await press('Add variant');
  await press('Add option');
  await fill(field, {
    price: '9.999',
    sku: 'mug-1',
    'variants.0.name': 'Red',
    'variants.0.stockCount': 'many',
    'variants.0.options.0.name': 'Colour',
    metadata: '{',
  });
  await press('Create');
  await eventually(problems).toEqual([
    'name: Field required',
    'price: Must have at most 2 decimals',
    'sku: Is already taken',
    'variants.0.stockCount: Must be an integer',
    'variants.0.options.0.value: Must have at least 1 character',
    expect.stringMatching(/^metadata: Must be/),
  ]);
  await eventually(() => page.evaluate(() => document.activeElement.name)).toBe('name');

  await fill(field, {
    price: '9,90',
    sku: 'CUP',
    'variants.0.stockCount': '4',
    'variants.0.options.0.value': 'Red',
    metadata: '',
    name: '<img src=x onerror=alert(1)>',
  });
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: '<img src=x onerror=alert(1)>' }).waitFor();
  expect(
    await app.get(
      '{ productBySku(sku: "CUP") { price metadata variants { name stockCount options { name value } } } }',
    ),
  ).toEqual({
    price: 9.9,
    metadata: null,
    variants: [{ name: 'Red', stockCount: 4, options: [{ name: 'Colour', value: 'Red' }] }],
  });
  expect(faults).toEqual([]);
});

test("a user's address is refused at its field, and saving changes only what was edited", async () => {
  const { app, faults, follow, press, field, problems, see, named, rows } = await openAdmin();
  await follow('Users');
  await follow('Sample Buyer');
  await press('Add address');
  await fill(field, {
    age: '17',
    'addresses.1.street': ADDRESS.street,
    'addresses.1.postalCode': 'LS2',
    'addresses.1.country': 'GB',
  });
  await press('Save');
  await eventually(problems).toEqual([
    'age: Must be at least 18',
    'addresses.1.city: Must have at least 1 character',
  ]);
  await fill(field, { age: '35', 'addresses.1.city': 'York' });
  await press('Save');
  await see(/^Saved$/);

  const [{ fields }] = (await app.get('{ changes(last: 1) { nodes { fields { field } } } }')).nodes;
  expect([fields, await problems()]).toEqual([[{ field: 'age' }, { field: 'addresses' }], []]);
  await named('tab', 'History').click();
  await eventually(async () => (await rows('Changes'))[0]?.[1]).toContain('Age: was 34 → 35');
  expect(faults).toEqual([]);
});

test('a sale while a form is open is kept and is no conflict, but an edit by someone else is', async () => {
  const { app, go, press, field, see } = await openAdmin();
  const id = await idOf(app, 'APRON-1');
  const stored = () => app.get(`{ product(id: "${id}") { name price variants { name stockCount } } }`);
  await go(`/products/${id}`);
  await field('variants.0.name').fill('Short');
  await app.get(ADJUST, { changes: { sku: 'APRON-1-S', by: -3 } });
  await press('Save');
  await see(/^Saved$/);
  const variants = [
    { name: 'Short', stockCount: 5 },
    { name: 'Large', stockCount: 17 },
  ];
  expect(await stored()).toEqual({ name: 'Linen apron', price: 28, variants });

  await field('price').fill('30');
  await app.get(op.UpdateProductDocument, { id, input: { name: 'Apron' } });
  await press('Save');
  await see('They changed: Name.');
  expect(await stored()).toEqual({ name: 'Apron', price: 28, variants });
  await press('Save my changes over it');
  await eventually(stored).toEqual({ name: 'Apron', price: 30, variants });
  await eventually(() => field('name').inputValue()).toBe('Apron');
});
