import { expect, test } from 'vitest';
import { startApp } from '../support/app.js';
import { openPage } from '../support/browser.js';
import { download } from '../support/client.js';

const TABS = {
  List: 'Crème brûlée dish',
  Create: 'new@example.com',
  Refused: '3 invalid inputs',
  Export: 'downloadUrl',
  Orders: 'PAID',
  Reviews: 'averageRating',
};

async function runTab(page, name, shown) {
  await page.getByRole('button', { name, exact: true }).click();
  const [response] = await Promise.all([
    page.waitForResponse((candidate) => candidate.request().postData()?.includes(` ${name} {`)),
    page.locator('.graphiql-execute-button').click(),
  ]);
  await page.locator('.graphiql-response').getByText(shown).first().waitFor();
  return response.json();
}

test('the printed link opens the playground with its key, and every tab runs without another host', async () => {
  const app = await startApp({ demo: true });
  const { page, faults } = await openPage([app.url]);
  await page.goto(`${app.url}/#key=${app.token}`);
  const answers = {};
  for (const [name, shown] of Object.entries(TABS)) {
    answers[name] = await runTab(page, name, shown);
    if (name === 'Refused' && process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
  }
  expect(Object.keys(answers).filter((name) => answers[name].errors)).toEqual(['Refused']);
  expect((await download(answers.Export.data.exportUsers)).toString()).toContain(
    'new@example.com,New User,30,',
  );
  expect([page.url(), faults]).toEqual([`${app.url}/`, []]);
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain(app.token);
});

test('without the key, the catalogue runs and a change says how to get a token', async () => {
  const app = await startApp({ demo: true });
  const { page, faults } = await openPage([app.url]);
  await page.goto(`${app.url}/graphql`);
  expect((await runTab(page, 'List', TABS.List)).errors).toBeUndefined();
  expect([(await runTab(page, 'Create', 'admin.key')).errors[0].extensions.code, faults]).toEqual([
    'UNAUTHENTICATED',
    [],
  ]);
});

test('the key box says when a key is wrong, and what a right one is', async () => {
  const app = await startApp();
  const { page } = await openPage([app.url]);
  await page.goto(app.url);
  for (const [key, verdict] of [
    ['wrong', 'wrong key'],
    [(await app.addKey('READER')).token, 'reader key'],
    ['', 'anonymous'],
  ]) {
    await page.getByLabel('Key', { exact: true }).fill(key);
    await page.keyboard.press('Enter');
    await page.getByText(`Stockroom (${verdict})`).waitFor();
  }
});

test("the Shop tab goes from the demo customer's log-in to an order", async () => {
  const app = await startApp({ demo: true });
  const { page, faults } = await openPage([app.url]);
  await page.goto(`${app.url}/#key=${app.token}`);
  await page.getByRole('button', { name: 'Shop', exact: true }).click();
  async function run(name, variables) {
    await page
      .locator('.graphiql-editor-tool .CodeMirror')
      .first()
      .evaluate((editor, text) => editor.CodeMirror.setValue(text), JSON.stringify(variables));
    await page.locator('.graphiql-execute-button').click();
    const [response] = await Promise.all([
      page.waitForResponse((candidate) =>
        candidate.request().postData()?.includes(`"operationName":"${name}"`),
      ),
      page.getByRole('menuitem', { name, exact: true }).click(),
    ]);
    await page.getByRole('button', { name: /^Execute/ }).waitFor();
    return response.json();
  }
  await run('Shop', { password: app.demoLogin.password });
  await run('Add', { productId: (await run('Find', {})).data.productBySku.id });
  const { number, ...rest } = (await run('CheckOut', {})).data.checkOut;
  expect([rest, await app.get(`{ orderByNumber(number: ${number}) { userEmail } }`), faults]).toEqual([
    { status: 'PENDING', total: 25 },
    { userEmail: app.demoLogin.email },
    [],
  ]);
});
