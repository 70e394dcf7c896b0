import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CodedError } from '../../../src/errors.js';
import { tempFolder } from '../../support/place.js';
import { partsOf, readTabs, row, text, value, zipOf } from './workbook.js';

// FUZZ_RUNS makes a longer run, from a new seed.
const RUNS = process.env.FUZZ_RUNS ? { numRuns: Number(process.env.FUZZ_RUNS) } : { numRuns: 100, seed: 16 };
const TIMEOUT = 30_000 + RUNS.numRuns * 50;

const PARTS = partsOf(
  {
    First: `<row r="1">${value(0, 'r="A1" t="s"')}${value(1, 'r="C1" t="s"')}${text('é_x000D_&amp;')}</row>
      ${row(value(45000.5, 's="1"'), value(12, 's="2"'), value(1, 't="b"'), value('2024-01-02T03:04:05', 't="d"'), '<c><f>A1</f></c>')}`,
    Second: row(value(0.5, 's="3"')),
  },
  {
    strings: ['<t>name</t>', '<r><t>pri</t></r><r><t>ce</t></r>'],
    formats: [14, '00000', '[h]:mm'],
    properties: 'date1904="0"',
  },
);

const PIECES = [
  ...'< > / " \' & = : ]]> <![CDATA[ <!-- <? &#0; &#xD800; &#99999999; _xD83D_ \0 __proto__ ../..'.split(' '),
  ...'-1 0 1 1e308 1e999 NaN 0.5 4294967296 2958465.9999999 XFD1 ZZZZZZZZ9 s d b e str 9999-12-31T23:59:59.9 0000-13-45'.split(
    ' ',
  ),
  ...['row', 'c', 'v', 'is', 't', 'si', 'f', 'sheetData'].flatMap((name) => [
    `<${name}>`,
    `</${name}>`,
    `<${name}/>`,
  ]),
  '',
];

const refusalOr = (reading) =>
  reading.catch((error) => expect(error).toBeInstanceOf(CodedError) && undefined);

test(
  'a workbook with changed bytes is refused, or its cells read as before',
  { timeout: TIMEOUT },
  async () => {
    const folder = tempFolder();
    const files = await Promise.all(
      [{}, { compress: false }, { forceZip64Format: true }].map((options) => zipOf(PARTS, options)),
    );
    const sound = await readTabs(files[0], { folder });
    const changes = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(255)), { minLength: 1, maxLength: 4 });
    await fc.assert(
      fc.asyncProperty(fc.nat(files.length - 1), changes, async (file, changes) => {
        const bytes = Buffer.from(files[file]);
        for (const [place, byte] of changes) bytes[place % bytes.length] = byte;
        const tabs = await refusalOr(readTabs(bytes, { folder }));
        if (tabs) expect(tabs).toEqual(sound);
      }),
      RUNS,
    );
  },
);

test('a workbook with changed XML is refused, or gives sound records', { timeout: TIMEOUT }, async () => {
  const folder = tempFolder();
  const change = fc.tuple(
    fc.constantFrom(...Object.keys(PARTS)),
    fc.noBias(fc.nat()),
    fc.constantFrom(...PIECES),
    fc.boolean(),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 3 }), async (changes) => {
      const parts = { ...PARTS };
      for (const [name, place, piece, isValue] of changes) {
        // Changing a whole value keeps the XML well-formed, and so reaches further in.
        const spots = [...parts[name].matchAll(isValue ? /(?<==")[^"]*|(?<=>)[^<]*/g : /<[^>]*>|[^]/g)];
        const { index = 0, 0: old = '' } = spots[place % spots.length] ?? {};
        parts[name] = parts[name].slice(0, index) + piece + parts[name].slice(index + old.length);
      }
      const tabs = await refusalOr(readTabs(zipOf(parts, { compress: false }), { folder }));
      for (const { records } of tabs ?? []) {
        records.forEach(({ number, cells }, index) => {
          expect(number).toBeGreaterThan(records[index - 1]?.number ?? 0);
          expect([...cells].filter((cell) => typeof cell !== 'string')).toEqual([]);
        });
      }
    }),
    RUNS,
  );
});
