import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { describeSetting, SETTING_NAMES } from '../src/config/read-settings.js';
import { DEFAULT_SETTINGS } from '../src/config/settings.js';
import { startApp } from './support/app.js';
import * as op from './support/generated/operations.js';
import { tempFolder } from './support/place.js';
import { runCommand } from './support/process.js';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (path) => readFileSync(path, 'utf8');
const blocksOf = (page) =>
  [...read(page).matchAll(/^```(\w+)\n(.*?)^```/gms)].map(([, language, code]) => ({ language, code }));
const tableRows = (page) =>
  read(page)
    .split('\n')
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim().replace(/^`|`$/g, '')),
    );

test.each(PAGES.filter((page) => read(page).includes('```graphql')))(
  'the GraphQL examples in %s give the answers shown',
  async (page) => {
    const app = await startApp({ demo: true });
    const variables = {
      userId: (await app.all('users', 'id'))[0].id,
      productId: (await app.all('products', 'id'))[0].id,
    };
    const blocks = blocksOf(page);
    for (const [index, { language, code }] of blocks.entries()) {
      if (language !== 'graphql') continue;
      const shown = blocks[index + 1]?.language === 'json' ? JSON.parse(blocks[index + 1].code) : {};
      expect({ errors: undefined, ...(await app.send(code, variables)) }).toMatchObject({
        errors: undefined,
        ...shown,
      });
    }
  },
);

test("the README's first example creates users, has one refused, and downloads the file", async () => {
  const [app, cwd] = [await startApp(), tempFolder()];
  symlinkSync(app.place.dataDir, join(cwd, 'data'));
  const [, example, shown] = blocksOf('README.md');
  const { stdout } = await runCommand(['-c', example.code.replaceAll('http://127.0.0.1:4000', app.url)], {
    command: ['sh'],
    cwd,
  });
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { data: { createUsers: [{}, {}] } },
    JSON.parse(shown.code),
    { data: { exportUsers: { rowCount: 2 } } },
  ]);
  expect(read(join(cwd, 'users.csv'))).toBe(
    'email,name,age,role\r\nada@example.com,Ada,36,\r\nbo@example.com,Bo,41,\r\n',
  );
});

test('the errors page has every problem type, and its examples give them', async () => {
  const app = await startApp();
  const rows = tableRows('docs/errors.md');
  const source = readdirSync('src', { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => read(join('src', path)))
    .join();
  const used = [...source.matchAll(/type: '(\w+)',\s+msg/g)].map(([, type]) => type);
  expect(used.length).toBeGreaterThan(30);
  expect(rows.map(([type]) => type)).toEqual(expect.arrayContaining(used));
  for (const [type, , name, example] of rows.filter((row) => row[3]?.startsWith('{'))) {
    expect(await app.get(op.ValidateInputDocument, { name, value: JSON.parse(example) })).toContainEqual(
      expect.objectContaining({ type }),
    );
  }
});

test('the settings page has every flag, variable and default', () => {
  const listed = tableRows('docs/settings.md')
    .filter(([flag]) => /^--\w/.test(flag))
    .map((row) => row.slice(0, 3));
  expect(listed).toEqual(
    SETTING_NAMES.map((name) => [
      describeSetting(name).flag,
      describeSetting(name).variable,
      String(DEFAULT_SETTINGS[name] ?? ''),
    ]),
  );
});

test('links between pages lead somewhere', () => {
  const anchorsOf = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) => title.toLowerCase().replaceAll(' ', '-'));
  const broken = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
      const path = file ? join(dirname(page), file) : page;
      return !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor));
    }),
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
