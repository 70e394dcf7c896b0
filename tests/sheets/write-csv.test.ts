import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { guard } from '../../src/sheets/csv/formula-guard.js';
import { CSV_DIALECTS, writeCsv } from '../../src/sheets/csv/write-csv.js';

const unit = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(...'aé1 ') },
  fc.constantFrom(...',;"\r\n\t=\\'),
);
const cell = fc.option(fc.string({ unit, maxLength: 3 }));
const batchesOf = (width) =>
  fc.array(fc.array(fc.array(cell, { minLength: width, maxLength: width })), { maxLength: 3 });
const tables = fc
  .integer({ min: 1, max: 3 })
  .chain((width) => fc.tuple(fc.constant(width), batchesOf(width)));

test('a file is what csv-stringify alone would write, whichever of its rows need quotes', async () => {
  await fc.assert(
    fc.asyncProperty(
      tables,
      fc.constantFrom(...Object.keys(CSV_DIALECTS)),
      async ([width, batches], dialect) => {
        const headers = ['a', 'b', 'c'].slice(0, width);
        const columns = headers.map((header) => ({ header, kind: 'text' }));
        let written = '';
        await writeCsv(columns, batches, { dialect, timeZone: 'UTC' }, (text) => (written += text));

        const { mark, delimiter } = CSV_DIALECTS[dialect];
        const rows = batches.flat().map((row) => row.map((text) => guard(text ?? '')));
        const options = {
          delimiter,
          record_delimiter: 'windows',
          quote_record_delimiter: true,
          quoted_empty: width === 1,
        };
        expect(written).toBe(mark + stringify([headers, ...rows], options));
      },
    ),
    { seed: 6, numRuns: 1000 },
  );
});
