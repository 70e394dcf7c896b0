import { expect, test } from 'vitest';
import { partsOf, readCells, readTabs, row, text, value, workbookOf, zipOf } from './workbook.js';

test('text is whole and exact: shared, inline, rich, escaped, and without reading aids', async () => {
  const rich =
    '<r><rPr><b/></rPr><t>東</t></r>\n <r><t xml:space="preserve">京 </t></r><rPh><t>とう</t></rPh>';
  const cells = row(
    value(0, 't="s"'),
    value(2, 't="s"'),
    `<c t="inlineStr"><is>${rich}</is></c>`,
    text('&lt;a&gt; &amp;amp; &#233;&#x1F375;&#127861; &other;'),
    text('<![CDATA[<b>&amp;]]><!-- <c> -->!'),
    text('a_x005F_x000D_b'),
  );
  const strings = [rich, '', '<t>a_x000D_\r\nb</t>'];
  expect(await readCells(workbookOf(cells, { strings }))).toEqual([
    ['東京 ', 'a\r\nb', '東京 ', '<a> &amp; é🍵🍵 &other;', '<b>&amp;!', 'a_x000D_b'],
  ]);
});

test.each([
  ['4006381333931', 11, 'number 4006381333931'],
  ['4.006381333931E+12', 0, 'number 4006381333931'],
  ['12345678901234567891', 0, 'number 12345678901234567891'],
  ['1E+21', 0, 'number 1000000000000000000000'],
  ['123', '00000', 'number 00123'],
  ['123', '[$-409]00000;@', 'number 00123'],
  ['12.5', '00000', 'number 12.5'],
  ['4.4900000000000002', '0.0', 'number 4.49'],
  ['5', '#,##0.00\\ "DM";[Red]\\-0', 'number 5'],
  ['5', '0 "days"', 'number 5'],
  ['5', '[>100][$USD]\\ 0.00', 'number 5'],
  ['5', 'General\\ \\m', 'number 5'],
  ['5', 'Standard', 'number 5'],
  ['32957', 14, 'date 1990-03-25'],
  ['32957.5', '[$-F800]dddd\\,\\ mmmm\\ dd', 'date 1990-03-25T12:00:00'],
  ['32957.999999999', 22, 'date 1990-03-26'],
  ['32957', 31, 'date 1990-03-25'],
  ['59', 14, 'date 1900-02-28'],
  ['61', 14, 'date 1900-03-01'],
  ['0.75', 'h:mm', 'date 18:00:00'],
  ['4006381333931', 14, 'number 4006381333931'],
])('%s in the format %s is the %s', async (stored, format, read) => {
  expect(await readCells(workbookOf(row(value(stored, 's="1"')), { formats: [format] }))).toEqual([[read]]);
});

test('dates may count from 1904, or be written out', async () => {
  const cells = row(value(31495, 's="1"'), value('1990-03-25T00:00:00.000Z', 't="d"'), value(7));
  expect(await readCells(workbookOf(cells, { formats: [14], properties: 'date1904="true"' }))).toEqual([
    ['date 1990-03-25', 'date 1990-03-25', 'number 7'],
  ]);
});

test('a formula gives its stored result, and is an error without one', async () => {
  const formula = (result, type = 'n') => `<c t="${type}"><f>A1</f>${result}</c>`;
  const cells = row(
    formula('<v>0</v>'),
    formula('<v>007</v>', 'str'),
    formula('<v></v>', 'str'),
    formula('<v>0</v>', 'b'),
    formula('<v>#N/A</v>', 'e'),
    formula('<v/>'),
    formula(''),
  );
  expect(await readCells(workbookOf(cells))).toEqual([
    ['number 0', '007', '', 'boolean false', 'error #N/A', 'error #NOVALUE', 'error #NOVALUE'],
  ]);
});

test('rows and cells keep their places over gaps, and empty ones cost nothing', async () => {
  const rows = `<row r="3">${text('c', 'r="C3"')}${text('d')}<c r="XFD3" s="1"/></row><row/>${row(text('a'))}<row r="1048576">${text('z')}</row>`;
  expect((await readTabs(workbookOf(rows)))[0].records).toEqual([
    { number: 3, cells: ['', '', 'c', 'd'] },
    { number: 5, cells: ['a'] },
    { number: 1_048_576, cells: ['z'] },
  ]);
});

test('tabs come in their own order, whatever the prefixes, encoding and kind of ZIP', async () => {
  const parts = partsOf(
    { Old: row(text('é')), 'R&amp;D': row(value(0, 't="s"')) },
    { hidden: ['Old'], strings: ['<t>ü</t>'] },
  );
  const each = (change) => Object.fromEntries(Object.entries(parts).map(([name, xml]) => change(name, xml)));
  for (const bytes of [
    zipOf(parts, { compress: false }),
    zipOf(parts, { forceZip64Format: true }),
    zipOf(
      each((name, xml) => [name.toUpperCase(), xml.replace(/<(\/?)/g, '<$1x:').replaceAll('r:id', 'rel:id')]),
    ),
    zipOf(each((name, xml) => [name, Buffer.from(`\uFEFF${xml}`, 'utf16le')])),
  ]) {
    expect(await readTabs(bytes)).toEqual([
      { name: 'Old', isHidden: true, records: [{ number: 1, cells: ['é'] }] },
      { name: 'R&D', isHidden: false, records: [{ number: 1, cells: ['ü'] }] },
    ]);
  }
});

test('nothing is garbled where a long file is cut into pieces, and shared strings are found in any order', async () => {
  const count = 12_000;
  const word = (index) => `${'é茶🍵'.repeat(index % 9)}${index}`;
  const other = (index) => (index * 7919) % count;
  const indexes = [...Array(count).keys()];
  const rows = indexes.map((index) =>
    row(value(other(index), `note="${'>'.repeat(40)}" t="s"`), text(word(index))),
  );
  const strings = indexes.map((index) => `<t>${word(index)}</t>`);
  expect(await readCells(workbookOf(rows.join(''), { strings }))).toEqual(
    indexes.map((index) => [word(other(index)), word(index)]),
  );
});
