import { expect, test } from 'vitest';
import { partsOf, readTabs, row, text, value, workbookOf, zipOf } from './workbook.js';

const SHEET = 'xl/worksheets/sheet1.xml';
const PLAIN = partsOf(row(text('name')));
const withSheet = (xml) => zipOf({ ...PLAIN, [SHEET]: xml });

function compoundFile(stream) {
  const bytes = Buffer.alloc(2048);
  bytes.write('d0cf11e0a1b11ae1', 'hex');
  bytes.writeUInt16LE(9, 30);
  bytes.writeUInt32LE(1, 48);
  bytes.write(stream, 1024 + 128, 'utf16le');
  return bytes;
}

/** Changes the sheet's entry in the list of parts, which starts 46 bytes before its name. */
async function withEntry(change) {
  const bytes = await zipOf(PLAIN);
  change(bytes.subarray(bytes.lastIndexOf(SHEET) - 46));
  return bytes;
}

test.each([
  ['an old .xls workbook', () => compoundFile('Workbook')],
  ['protected by a password', () => compoundFile('EncryptedPackage')],
  ['protected by a password', () => withEntry((entry) => (entry[8] |= 1))],
  ['such as .ods', () => zipOf({ mimetype: '', 'content.xml': '' })],
  ['a ZIP archive', () => zipOf({ 'products.csv': 'name' })],
  ['not a workbook', () => zipOf({ ...PLAIN, 'xl/workbook.xml': '<document/>' })],
  ['cut short', async () => (await zipOf(PLAIN)).subarray(0, -30)],
  ['larger than it says', () => withEntry((entry) => entry.writeUInt32LE(10, 24))],
  ['fails its checksum', () => withEntry((entry) => (entry[16] ^= 1))],
  ['declares a document type', () => withSheet(`<!DOCTYPE a [<!ENTITY b "c">]>${PLAIN[SHEET]}`)],
  ['not well-formed', () => withSheet(PLAIN[SHEET].slice(0, -12))],
  ['not Unicode', () => withSheet(Buffer.from(PLAIN[SHEET].replace('name', 'café'), 'latin1'))],
  ['XML is not a workbook', () => withSheet('<a>'.repeat(100))],
  ['text that is missing', () => workbookOf(row(value(0, 't="s"')))],
  [
    'styles are missing',
    () => zipOf({ ...partsOf(row(value(1, 's="1"'))), 'xl/styles.xml': '<styleSheet/>' }),
  ],
  ['out of order after row 2', () => workbookOf('<row r="2"/><row r="1"/>')],
  ['a row past 1048576', () => workbookOf('<row r="9999999999"/>')],
  ['two cells in one place', () => workbookOf(row(value(1, 'r="A1"'), value(2, 'r="A1"')))],
  ['maxRowCells', () => workbookOf(row(value(1, 'r="XFE1"')))],
  ['maxRowCells', () => workbookOf(row('<c/>'.repeat(16_385)))],
  ['longer than 2 MB', () => workbookOf(row(text('a'.repeat(3e6))))],
  ['longer than 2 MB', () => withSheet(`<a b="${'<c'.repeat(2e6)}`)],
  ['longer than 2 MB', () => workbookOf('', { strings: [`<r><t>${'a'.repeat(1e5)}</t></r>`.repeat(30)] })],
  [
    'longer than 2 MB',
    () => workbookOf(row(value(0, 't="s"').repeat(30)), { strings: [`<t>${'a'.repeat(1e5)}</t>`] }),
  ],
])('a refusal says "%s"', async (words, make) => {
  await expect(readTabs(make())).rejects.toMatchObject({
    code: words.startsWith('max') ? 'LIMIT_EXCEEDED' : 'BAD_USER_INPUT',
    message: expect.stringContaining(words),
  });
});

test.each([
  ['its parts', () => workbookOf(' '.repeat(1e6))],
  [
    'a text that it repeats',
    () => workbookOf(row(value(0, 't="s"')).repeat(101), { strings: [`<t>${'a'.repeat(1e4)}</t>`] }),
  ],
  ['the columns that it skips', () => workbookOf(row(value(1, 'r="XFD"')).repeat(10))],
])('a workbook can pass the limit by %s', async (_, make) => {
  await expect(readTabs(make(), { maxBytes: 1e6 })).rejects.toMatchObject({
    code: 'LIMIT_EXCEEDED',
    facts: { limit: 'maxWorkbookBytes', max: 1e6 },
  });
  expect(await readTabs(make(), { maxBytes: 2e6 })).toHaveLength(1);
});
