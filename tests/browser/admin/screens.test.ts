import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from 'vitest';
import { startReceiver } from '../../features/webhooks/receiver.js';
import * as op from '../../support/generated/operations.js';
import { idOf, openAdmin } from './admin-page.js';

const LISTS = [
  '',
  '/products',
  '/products/new',
  '/users',
  '/users/new',
  '/orders',
  '/import',
  '/history',
  '/keys',
  '/webhooks',
  '/nowhere',
];

const PRICE_LIST = `Item;SKU;Price;Qty;Supplier
Enamel mug;MUG-1;13,50;106;North Mill
Walnut chopping board;BOARD-1;54,00;12;North Mill
;APRON-1-L;33,00;17;Loom Works
Enamel plate;PLATE-1;10,50;40;North Mill
Wool socks;SOCKS-1;tbc;64;Loom Works
Total;;;239;
`;

/** Collects what axe finds serious, and screens that scroll sideways. SCREENSHOTS names a folder for pictures of them. */
function inspector(page, prefix) {
  const findings = [];
  async function inspect(name) {
    await page.locator('.mantine-Skeleton-root, [data-loading]').first().waitFor({ state: 'detached' });
    await page.getByRole('heading', { level: 1, includeHidden: true }).waitFor();
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
    for (const { id, impact, nodes } of violations)
      if (['serious', 'critical'].includes(impact))
        findings.push(`${name}: ${id} at ${nodes[0].html.slice(0, 200)} ${nodes[0].any[0]?.message ?? ''}`);
    if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth))
      findings.push(`${name}: too wide`);
    if (process.env.SCREENSHOTS)
      await page.screenshot({
        path: `${process.env.SCREENSHOTS}/${prefix}-${name.replace(/\W+/g, '-')}.png`,
        fullPage: true,
      });
  }
  return { findings, inspect };
}

const LOOKS = [
  ['light', 1280],
  ['dark', 390],
];

async function openIn(colorScheme, width, options) {
  const admin = await openAdmin(options);
  await admin.page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
  await admin.page.setViewportSize({ width, height: 800 });
  return { ...admin, ...inspector(admin.page, `${options.demo ? 'full' : 'empty'}-${width}`) };
}

test.each(LOOKS)(
  'axe finds nothing serious on any screen of a full store, %s at %i pixels',
  async (scheme, width) => {
    const { app, page, faults, go, press, follow, see, choose, named, findings, inspect } = await openIn(
      scheme,
      width,
      { demo: true, currency: 'GBP', webhookAllow: ['127.0.0.1'] },
    );
    await app.addKey('READER');
    await app.get(`mutation { createWebhook(input: { url: "${(await startReceiver()).url}" }) { id } }`);
    const [product, [user], [order]] = [
      await idOf(app, 'APRON-1'),
      await app.all('users', 'id'),
      await app.all('orders', 'id'),
    ];
    await app.get(op.UpdateProductDocument, {
      id: product,
      input: { price: 29, description: '<p>Stone-washed</p>' },
    });
    const records = {
      product: `/products/${product}`,
      stock: `/products/${product}?tab=stock`,
      'product history': `/products/${product}?tab=history`,
      user: `/users/${user.id}`,
      'user orders': `/users/${user.id}?tab=orders`,
      order: `/orders/${order.id}`,
    };
    for (const [name, path] of [
      ...LISTS.map((path) => [path.slice(1) || 'home', path]),
      ...Object.entries(records),
    ]) {
      await go(path);
      await page.getByRole('heading', { level: 1 }).waitFor();
      await inspect(name);
    }
    await go('/users/new');
    await press('Create');
    await see('Not saved');
    await inspect('refused form');
    await go(records.stock);
    await press('Count Large');
    await inspect('count dialog');
    await go('/history');
    await follow('Update product');
    await named('heading', 'Update product').waitFor();
    await inspect('change set');
    await press('Undo');
    await see('would go back');
    await inspect('undo dialog');
    await go('/import');
    await choose('price-list.csv', PRICE_LIST);
    await named('table', 'What will change').waitFor();
    await inspect('import preview');
    await page.getByRole('button', { name: /^Import \d/ }).click();
    await see('Imported price-list.csv');
    await inspect('import outcome');
    await press('Sign out');
    await named('heading', 'Sign in').waitFor();
    await inspect('sign in');
    expect([findings, faults]).toEqual([[], []]);
  },
  300_000,
);

test.each([
  ['dark', 1280],
  ['light', 390],
])('nor on those of an empty store, %s at %i pixels', async (scheme, width) => {
  const { page, faults, go, findings, inspect } = await openIn(scheme, width, {});
  for (const path of LISTS) {
    await go(path);
    await page.getByRole('heading', { level: 1 }).waitFor();
    await inspect(path.slice(1) || 'home');
  }
  expect([findings, faults]).toEqual([[], []]);
});

test('the first load is under 300 kB, and the page comes under a policy that allows no other host', async () => {
  const { app, page, see } = await openAdmin();
  await see('Best seller');
  const sizes = await page.evaluate(() =>
    [...performance.getEntriesByType('navigation'), ...performance.getEntriesByType('resource')].map(
      ({ encodedBodySize }) => encodedBodySize,
    ),
  );
  const total = sizes.reduce((sum, size) => sum + size, 0);
  expect(total).toBeGreaterThan(100_000);
  expect(total).toBeLessThan(300_000);
  expect((await app.fetch('/admin/orders/1')).headers.get('content-security-policy')).toMatch(
    /^default-src 'none'; script-src 'self'; img-src data:; connect-src 'self';.*; style-src 'self' 'nonce-[^']+'$/,
  );
  expect((await app.fetch('/admin/assets/..%2Findex.js')).status).toBe(404);
});
