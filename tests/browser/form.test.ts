import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { freePort } from '../../scripts/postgres-cluster.js';
import { startApp } from '../support/app.js';
import { eventually, openPage } from '../support/browser.js';
import { ADDRESS } from '../support/client.js';
import { launch, until } from '../support/process.js';

test('the form pages through users and puts each problem beside its field', async () => {
  const port = String(await freePort());
  const origin = `http://127.0.0.1:${port}`;
  const formServer = launch([port], { command: [process.execPath, resolve('examples/form/serve.js')] });
  await until(() => formServer.output.stdout);
  const app = await startApp({ demo: true, corsOrigins: [origin] });
  const { page, faults } = await openPage([origin, app.url]);
  const press = (name) => page.getByRole('button', { name }).click();
  const fill = async (values) => {
    for (const [name, value] of Object.entries(values)) await page.fill(`[name="${name}"]`, value);
  };
  const address = (index) =>
    Object.fromEntries(
      Object.entries(ADDRESS).map(([part, text]) => [`input.addresses.${index}.${part}`, text]),
    );
  const listed = () => page.locator('#users li').allTextContents();
  const problems = () =>
    page.$$eval('[aria-invalid]', (fields) =>
      fields.map((field) => `${field.name}: ${field.nextElementSibling.textContent}`),
    );

  await page.goto(origin);
  await fill({ server: app.url, key: app.token });
  await press('Connect');
  await eventually(listed).toHaveLength(3);
  await press('Next');
  await eventually(listed).toEqual([
    'Sample Regular (regular@example.com)',
    'Former Customer (former@example.com)',
  ]);
  await press('Previous');
  await eventually(listed).toContain('Sample Buyer (buyer@example.com)');

  await press('Add address');
  await press('Add address');
  await fill({
    'input.email': 'bad',
    'input.name': '<b>Bold</b>',
    'input.age': 'x',
    ...address(0),
    ...address(1),
    'input.addresses.1.city': '',
  });
  await press('Create');
  await eventually(problems).toEqual([
    'input.email: Must be a valid e-mail address',
    'input.age: Must be an integer',
    'input.addresses.1.city: Must have at least 1 character',
  ]);
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT, fullPage: true });

  await fill({ 'input.email': 'buyer@example.com', 'input.age': '30', ...address(1) });
  await press('Create');
  await eventually(problems).toEqual(['input.email: Is already taken']);
  await fill({ 'input.email': 'bold@example.com' });
  await press('Create');
  await eventually(listed).toContain('<b>Bold</b> (bold@example.com)');
  expect([await problems(), faults]).toEqual([[], []]);
});
