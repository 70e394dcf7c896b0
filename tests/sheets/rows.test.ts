import { expect, test } from 'vitest';
import { briefly } from '../support/client.js';
import { newPlace } from '../support/place.js';
import { startServer } from '../support/process.js';
import { file, importFresh } from '../support/sheet.js';

const HEADER = 'SKU,Name,Price,Stock';
const [JUG, JAR, PAN] = ['J1,Jug,4.00,2', 'J2,Jar,3.50,5', 'P1,Pan,9.00,1'];

async function names(csv) {
  const { outcome } = await importFresh('products', csv, 'name variants { name }');
  const stored = outcome.stored.flatMap(({ name, variants }) => [
    name,
    ...variants.map((variant) => `variant ${variant.name}`),
  ]);
  return { ...outcome, stored };
}

test.each([
  ['a note below', [JUG, JAR, ',,,', 'All prices in euros,,,'], 'row.5 note_row'],
  ['a note without its separators', [JUG, JAR, '* while stocks last'], 'row.4 note_row'],
  ['a note under the names', [JUG, JAR, ',Ask us about delivery,,'], 'row.4 note_row'],
  ['a dated footer', [JUG, JAR, 'Printed:,03.04.2026,,'], 'row.4 note_row'],
  ['a drawn line', ['---,----,-----,-----', JUG, JAR], 'row.2 note_row'],
  ['section titles among the SKUs', ['POURING,,,', JUG, 'Keeping things,,,', JAR], 'row.2 section_row'],
  ['section titles among the names', [',Pouring,,', JUG, ',Keeping,,', JAR], 'row.2 section_row'],
  ['units', [',,EUR,pcs', JUG, JAR], 'row.2 units_row'],
  ['units and dashes', ['-,,$,-', JUG, JAR], 'row.2 units_row'],
  ['units in brackets', ['(text),(text),[€],[Stk.]', JUG, JAR], 'row.2 units_row'],
  ['the header again', [JUG, HEADER, JAR], 'row.3 header_row'],
  ['the header in another language', ['Art.-Nr.,Bezeichnung,Preis,Bestand', JUG, JAR], 'row.2 header_row'],
  ['a section title with a hyphen', [JUG, 'T-Shirts,,,', JAR], 'row.3 section_row'],
  ['a note in two cells', [JUG, JAR, 'Note,Prices include VAT,,'], 'row.4 note_row'],
  ["the stock's worth", [JUG, JAR, ',Stock value,25.50,'], 'row.4 total_row'],
  ['a total in merged cells', [JUG, JAR, 'Total,Total,7.50,7'], 'row.4 total_row'],
  ['a total', [JUG, JAR, 'TOTAL,,7.50,7'], 'row.4 total_row'],
  ['a total of one column', [JUG, JAR, ',Total inventory value,25.50,7'], 'row.4 total_row'],
  ['a total in German', [JUG, JAR, 'Zwischensumme,,7.50,7'], 'row.4 total_row'],
  ['a total in French', [JUG, JAR, ',Total général,,7'], 'row.4 total_row'],
  ['a total with a count', [JUG, JAR, 'Total,2 items,7.50,7'], 'row.4 total_row'],
  ['a total labelled beside its figure', [JUG, JAR, ',,Total:,7'], 'row.4 total_row'],
  ["a section's total", [JUG, JAR, ',Kitchen total,7.50,7'], 'row.4 total_row'],
  ['a title in every cell', ['Pouring,Pouring,Pouring,Pouring', JUG, JAR], 'row.2 section_row'],
  ['a date of change', [JUG, JAR, 'Last updated,2026-04-03,,'], 'row.4 note_row'],
  ['an average', [JUG, JAR, ',Average,3.75,3.5'], 'row.4 total_row'],
  ['sections of one row', [JUG, ',Jugs Total,4.00,2', JAR, ',Jars Total,3.50,5'], 'row.3 total_row'],
  [
    'tax and shipping',
    [JUG, JAR, ',Subtotal,7.50,', ',VAT 20%,1.50,', ',Shipping,3.00,', ',Total,12.00,'],
    'row.4 total_row',
  ],
  ['a total without a label', [JUG, JAR, ',,7.50,7'], 'row.4 total_row'],
])('a file with %s gives only its products, and names that row', async (_, rows, warning) => {
  expect(await names(file(HEADER, ...rows))).toEqual({
    problems: [],
    warnings: [warning],
    stored: ['Jug', 'Jar'],
  });
});

test('what only resembles a note or a total is imported or refused, never left out', async () => {
  const csv = file(
    HEADER,
    JUG,
    JAR,
    'T1,Total,7.50,7',
    ',Total Gym,120.00,1',
    'Total stock,,99.00,40',
    'Average,,3.75,30',
    ',Lid,,',
  );
  expect(await names(csv)).toMatchObject({
    problems: ['row.6 value_error', 'row.7 value_error', 'row.8.price missing'],
    stored: ['Jug', 'Jar', 'Total', 'Total Gym'],
  });
  expect((await names(file(HEADER, ',,cents,dozens', JUG))).problems).toEqual(['row.2 value_error']);
});

test('a key alone still empties the other cell of a file of keys', async () => {
  const { app } = await importFresh(
    'products',
    file('sku,name,price,category', 'BLUE JUG,Jug,4,Kitchen'),
    'name',
  );
  expect(await app.upload('products', file('SKU,Category', 'BLUE JUG,'))).toMatchObject({
    updated: 1,
    warnings: [],
  });
  expect(await app.all('products', 'category')).toEqual([{ category: null }]);
});

test.each([
  ['a decimal comma', ['SKU,Name,Price,Stock,Notes', 'X,Bad,4,50,2,', `${JUG},`]],
  ['a thousands comma', ['SKU,Name,Price,Stock,Notes', 'X,Bad,1,250.00,2,', `${JUG},`]],
  ['a comma in a name', ['SKU,Price,Name,Notes', 'X,4.00,Bad, large,', 'J1,4.00,Jug,']],
  ['a cell left out', ['SKU,Name,Description,Price,Stock', 'X,Bad,4.00,12', 'J1,Jug,Tall,4.00,2']],
  [
    'a cell left out before unused ones',
    ['SKU,Name,Maker,Price,Stock,Bin', 'X,Bad,4.00,12,3', 'J1,Jug,Acme,4.00,2,7'],
  ],
  ['a stray quote', [HEADER, 'X,"Bad,4.00,1', 'Y,Worse,5.00,2', 'Z,Tray 12",6.00,3', JUG]],
])('a row shifted or merged by %s is reported', async (_, rows) => {
  expect(await names(file(...rows))).toEqual({
    problems: ['row.2 value_error'],
    warnings: [],
    stored: ['Jug'],
  });
});

test('a row that was cut is reported, and one that only leaves off empty cells is warned of', async () => {
  expect(await names(`${file(HEADER, JUG)}J2,Jar,3`)).toMatchObject({
    problems: ['row.3 value_error'],
    stored: ['Jug'],
  });
  const wide = [JUG, JAR, PAN].map((row) => `${row},Kitchen`);
  expect((await names(file(`${HEADER},Category`, 'L1,Lid,2', ...wide))).problems).toEqual([
    'row.2 value_error',
  ]);
  expect(await names(file(HEADER, 'J1,Jug,4.00', JAR, 'P1,Pan,9.00'))).toEqual({
    problems: [],
    warnings: ['row.2 assumed'],
    stored: ['Jug', 'Jar', 'Pan'],
  });
});

test('separators at the ends of rows, side notes and lines in a description are harmless', async () => {
  const fine = { problems: [], warnings: [], stored: ['Jug', 'Jar'] };
  expect(await names(file(HEADER, `${JUG},`, `${JAR},`))).toEqual(fine);
  expect(await names(file(HEADER, `${JUG},`, JAR))).toEqual({ ...fine, warnings: ['row.2 assumed'] });
  expect(
    await names(file('SKU,Name,Description,Price', 'J1,Jug,"Tall, blue\nSafe, light, new",4', 'J2,Jar,,3')),
  ).toEqual(fine);
  const { report, outcome } = await importFresh(
    'products',
    file(`${HEADER},,`, `${JUG},,order more`, `${JAR},,`),
    'name',
  );
  expect([report.ignoredColumns, outcome.warnings, report.created]).toEqual([
    ['column 6'],
    ['row.2 dropped'],
    2,
  ]);
});

test('a row of too many cells is refused wherever it stands, within a small heap', async () => {
  const server = await startServer(await newPlace(), [], {
    env: { NODE_OPTIONS: '--max-old-space-size=256' },
  });
  // Longer than the part of a file in which the header is looked for.
  const good = (separator) =>
    file(HEADER, ...Array(300).fill(JUG + ' '.repeat(1000))).replaceAll(',', separator);
  const files = [
    file(HEADER, ...Array(20_000).fill(JUG)) + ','.repeat(70e6),
    `${good(';')}${'"";'.repeat(2e5)}\n${JUG}`,
    `${good('\t')}${'"\n"\t'.repeat(2e5)}`,
    `${good('|')}X|5" nail|1|1\n${' |'.repeat(2e5)}`,
    `${','.repeat(1e6)}\n${good(',')}`,
    `${','.repeat(16_384)}\n${good(',')}`,
    `${HEADER}${',x'.repeat(2e5)}\n${JUG}`,
    file(HEADER, JUG + ','.repeat(16_381)),
  ];
  for (const csv of files) {
    expect(await server.upload('products', csv, 'onError=skip'), server.output.stdout).toMatchObject({
      errors: [{ extensions: { code: 'LIMIT_EXCEEDED', limit: 'maxRowCells', max: 16_384 } }],
    });
  }
  const padded = `${file(HEADER, 'X,5" nail,1,1')}${' '.repeat(9e6)}`;
  expect(briefly((await server.upload('products', padded)).detail)).toEqual(['row.3 value_error']);
  expect(await server.upload('products', file(HEADER, JUG + ','.repeat(16_380)))).toMatchObject({
    created: 1,
  });
});
