import { expect, test } from 'vitest';
import { subscribed } from '../http/subscriptions/sockets.js';
import { startApp } from '../support/app.js';
import { openPage } from '../support/browser.js';

async function runLiveTab(app, path) {
  const { page, faults } = await openPage([app.url]);
  await page.goto(app.url + path);
  await page.getByRole('button', { name: 'Live', exact: true }).click();
  await page.locator('.graphiql-execute-button').click();
  return { faults, shows: (text) => page.locator('.graphiql-response').getByText(text).first().waitFor() };
}

test('the Live tab shows each change as it happens, and says when the server has gone', async () => {
  const app = await startApp();
  const { faults, shows } = await runLiveTab(app, `/#key=${app.token}`);
  await subscribed(app);
  await shows((await app.addProduct()).id);
  await shows((await app.addUser()).id);
  await app.close();
  await shows('The server is stopping.');
  expect(faults).toEqual([]);
});

test('without the key, the Live tab says how to get a token', async () => {
  const { faults, shows } = await runLiveTab(await startApp(), '/graphql');
  await shows('UNAUTHENTICATED');
  expect(faults).toEqual([]);
});
