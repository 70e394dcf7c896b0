import { startApp } from '../../support/app.js';
import { openPage } from '../../support/browser.js';

/** A server, and its admin page opened by the printed link. */
export async function openAdmin(options = { demo: true }, keyOf = async (app) => app.token) {
  const app = await startApp(options);
  const { page, faults } = await openPage([app.url]);
  await page.goto(`${app.url}/admin#key=${await keyOf(app)}`);
  await page.getByRole('heading', { name: 'Home' }).waitFor();
  const named = (role, name, scope = page) => scope.getByRole(role, { name, exact: true });
  return {
    app,
    page,
    faults,
    named,
    go: (path) => page.goto(`${app.url}/admin${path}`),
    press: (name, scope) => named('button', name, scope).click(),
    follow: (name) => named('link', name).first().click(),
    field: (name) => page.locator(`[name="${name}"]`),
    see: (text) => page.getByText(text).first().waitFor(),
    /** The text of a table's cells, row by row. */
    rows: (name) =>
      named('table', name)
        .locator('tbody tr')
        .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent.trim()))),
    /** Each field that is marked as wrong, with the message that a screen reader would give for it. */
    problems: () =>
      page.$$eval('[aria-invalid=true]', (fields) =>
        fields.map((field) => {
          const ids = field.getAttribute('aria-describedby').split(' ');
          return `${field.name}: ${document.getElementById(ids.find((id) => id.endsWith('error'))).textContent}`;
        }),
      ),
    async choose(name, buffer) {
      await page
        .getByLabel('File', { exact: true })
        .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(buffer) });
    },
  };
}

export const idOf = async (app, sku) => (await app.get(`{ productBySku(sku: "${sku}") { id } }`)).id;
