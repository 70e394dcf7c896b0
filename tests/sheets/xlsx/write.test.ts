import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_DATA_ROWS, writeXlsx } from '../../../src/sheets/xlsx/write-xlsx.js';
import { readCells } from './workbook.js';

const TEXT = [{ header: 'name', kind: 'text' }];
const OPTIONS = { sheetName: 'test', timeZone: 'UTC' };

async function written(batches) {
  const chunks = [];
  await writeXlsx(TEXT, batches, OPTIONS, (bytes) => chunks.push(bytes));
  return Buffer.concat(chunks);
}

test('any text reads back the same', async () => {
  const tricky = fc.constantFrom(
    ..."_x _x000D _x005F_ _ 0041 \r \n \t \0 \x01 \ufffe & &amp; < ]]> = '".split(' '),
    ' ',
  );
  const unit = fc.oneof(tricky, fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }));
  const rows = fc.sample(fc.tuple(fc.string({ unit, minLength: 1 })), { numRuns: 3000, seed: 16 });
  const batches = [[], rows.slice(0, 300), rows.slice(300, 700), rows.slice(700)];
  expect(await readCells(written(batches))).toEqual([['name'], ...rows]);
});

test('a row more than a sheet holds is refused', async () => {
  const rest = Array(MAX_DATA_ROWS - 599).fill(['b']);
  await expect(written([Array(600).fill(['a']), rest])).rejects.toMatchObject({
    code: 'LIMIT_EXCEEDED',
    facts: { limit: 'maxSheetRows', max: 1_048_575 },
  });
});

test('a failed write lets go of the rows', async () => {
  let isReleased = false;
  function* endless() {
    try {
      for (let count = 0; ; count++) yield Array(500).fill([`row ${count}`]);
    } finally {
      isReleased = true;
    }
  }
  let bytes = 0;
  const write = ({ length }) => (bytes += length) > 20_000 && Promise.reject(new Error('full'));
  await expect(writeXlsx(TEXT, endless(), OPTIONS, write)).rejects.toThrow('full');
  expect(isReleased).toBe(true);
});
