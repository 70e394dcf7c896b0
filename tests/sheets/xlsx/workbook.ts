import { closeSync, openSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { fromBufferPromise } from 'yauzl';
import { ZipFile } from 'yazl';
import { openWorkbook } from '../../../src/sheets/xlsx/open-workbook.js';
import { tempFolder } from '../../support/place.js';

const LINK = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const link = (id, kind, target) => `<Relationship Id="${id}" Type="${LINK}/${kind}" Target="${target}"/>`;

export const text = (xml, attributes = '') => `<c t="inlineStr" ${attributes}><is><t>${xml}</t></is></c>`;
export const value = (xml, attributes = '') => `<c ${attributes}><v>${xml}</v></c>`;
export const row = (...cells) => `<row>${cells.join('')}</row>`;

/**
 * A workbook's parts. `sheets` is the XML of one sheet's rows, or of several by name. They are stored in the
 * reverse of their order as tabs, and before the strings. `formats` are the styles from 1, as codes or built-in ids.
 */
export function partsOf(sheets, { strings = [], formats = [], hidden = [], properties = '' } = {}) {
  const tabs = Object.entries(typeof sheets === 'string' ? { Sheet1: sheets } : sheets);
  const fileOf = (index) => `worksheets/sheet${tabs.length - index}.xml`;
  const idOf = (format, index) => (typeof format === 'number' ? format : 200 + index);
  return {
    '_rels/.rels': `<Relationships>${link('a', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<workbook xmlns:r="${LINK}"><workbookPr ${properties}/><sheets>${tabs
      .map(
        ([name], index) =>
          `<sheet name="${name}" state="${hidden.includes(name) ? 'hidden' : 'visible'}" r:id="s${index}"/>`,
      )
      .join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${tabs.map((_, index) => link(`s${index}`, 'worksheet', fileOf(index))).join('')}
      ${link('t', 'sharedStrings', '/xl/sharedStrings.xml')}${link('u', 'styles', 'styles.xml')}</Relationships>`,
    ...Object.fromEntries(
      tabs
        .map(([, rows], index) => [
          `xl/${fileOf(index)}`,
          `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
        ])
        .reverse(),
    ),
    'xl/sharedStrings.xml': `<sst>${strings.map((xml) => `<si>${xml}</si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${formats
      .map((code, index) =>
        typeof code === 'string' ? `<numFmt numFmtId="${200 + index}" formatCode='${code}'/>` : '',
      )
      .join('')}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
      <cellXfs><xf numFmtId="0"/>${formats.map((format, index) => `<xf numFmtId="${idOf(format, index)}"/>`).join('')}</cellXfs></styleSheet>`,
  };
}

export function zipOf(parts, options = {}) {
  const zip = new ZipFile();
  for (const [name, content] of Object.entries(parts))
    zip.addBuffer(Buffer.from(content), name, { mtime: new Date(2020, 0), ...options });
  zip.end();
  return buffer(zip.outputStream);
}

export const workbookOf = (sheets, options) => zipOf(partsOf(sheets, options));

export async function partIn(bytes, name) {
  const zip = await fromBufferPromise(bytes);
  for await (const entry of zip.eachEntry())
    if (entry.fileName === name) return (await buffer(await zip.openReadStreamPromise(entry))).toString();
}

/** Each tab with its records. */
export async function readTabs(bytes, { maxBytes = 2 ** 31, folder = tempFolder() } = {}) {
  const path = join(folder, 'book.xlsx');
  writeFileSync(path, await bytes);
  const fd = openSync(path);
  let workbook;
  try {
    workbook = await openWorkbook({ fd }, maxBytes);
    const tabs = [];
    for (const tab of workbook.tabs) {
      const records = [];
      for await (const batch of tab.records()) records.push(...batch);
      tabs.push({ name: tab.name, isHidden: tab.isHidden, records });
    }
    return tabs;
  } finally {
    workbook?.close();
    closeSync(fd);
  }
}

/** The first tab's rows, with a typed cell as "type text". */
export async function readCells(bytes, options) {
  const [{ records }] = await readTabs(bytes, options);
  return records.map(({ cells, types }) =>
    cells.map((cell, index) => (types?.[index] ? `${types[index]} ${cell}` : cell)),
  );
}
