import { posix } from 'node:path';
import { unreadableFile } from '../file-problem.js';
import { localName, readWholeXml } from './read-xml.js';
import { damaged, SAVE_AS_XLSX } from './refusals.js';
import { decodeXml, unescapeText } from './xml-text.js';
import { keyOf, type Zip } from './zip.js';

/** Where a workbook keeps what. Parts may have any name, so each is found by its link. */
export interface Contents {
  sheets: { name: string; isHidden: boolean; part: string }[];
  strings: string | undefined;
  styles: string | undefined;
  from1904: boolean;
}

// These parts are held in memory, and they list sheets, not cells.
const MAX_LIST_BYTES = 16 * 1024 ** 2;
const MAX_SHEETS = 2000;
const MAX_NAME = 100;

async function* readList(zip: Zip, name: string): AsyncGenerator<Buffer> {
  let bytes = 0;
  for await (const chunk of zip.read(name)) {
    if ((bytes += chunk.length) > MAX_LIST_BYTES) throw damaged('its list of sheets is longer than 16 MB');
    yield chunk;
  }
}

async function linksOf(zip: Zip, owner: string) {
  const folder = posix.dirname(owner);
  const list = posix.join(folder, '_rels', `${posix.basename(owner)}.rels`);
  const byId = new Map<string, { kind: string; part: string }>();
  if (zip.has(list)) {
    await readWholeXml(readList(zip, list), {
      open(name, attributes) {
        const { Id, Type, Target } = attributes();
        if (name !== 'Relationship' || !Id || !Type || !Target) return;
        const target = decodeXml(Target).replaceAll('\\', '/');
        byId.set(Id, { kind: posix.basename(Type), part: keyOf(posix.resolve('/', folder, target)) });
      },
    });
  }
  const partOf = (kind: string) =>
    [...byId.values()].find((link) => link.kind === kind && zip.has(link.part))?.part;
  return { byId, partOf };
}

function otherKind(zip: Zip, main: string | undefined): string | undefined {
  if (main?.endsWith('.bin')) return `a binary .xlsb workbook. ${SAVE_AS_XLSX}`;
  if (main) return undefined;
  if (zip.has('content.xml')) return `an OpenDocument file, such as .ods. ${SAVE_AS_XLSX}`;
  if (zip.has('Index/Document.iwa')) return 'a Numbers document. Export it as Excel or CSV';
  return 'a ZIP archive, not a workbook. Unpack it first';
}

export async function readContents(zip: Zip): Promise<Contents> {
  const main =
    (await linksOf(zip, '')).partOf('officeDocument') ?? ['xl/workbook.xml'].find((name) => zip.has(name));
  const other = otherKind(zip, main);
  if (other || !main) throw unreadableFile(`Is ${other}`);

  const { byId, partOf } = await linksOf(zip, main);
  const sheets: Contents['sheets'] = [];
  let from1904 = false;
  await readWholeXml(readList(zip, main), {
    open(name, attributes, parent) {
      if (!parent && name !== 'workbook') throw unreadableFile('Is an Office document, but not a workbook');
      if (name === 'workbookPr' && parent === 'workbook')
        from1904 = /^(1|true)$/.test(attributes().date1904 ?? '');
      if (name !== 'sheet' || parent !== 'sheets') return;
      const { name: title = '', state = 'visible', ...rest } = attributes();
      const id = Object.entries(rest).find(([key]) => localName(key) === 'id')?.[1];
      // A module of macros has no part, and a chart has no cells.
      if (!id) return;
      const { kind, part } = byId.get(id) ?? {};
      if (!part) throw damaged('one of its sheets is missing');
      if (kind !== 'worksheet') return;
      if (!zip.has(part)) throw damaged('one of its sheets is missing');
      if (sheets.some((sheet) => sheet.part === part)) throw damaged('two of its sheets are the same part');
      if (sheets.length === MAX_SHEETS) throw unreadableFile(`Has more than ${MAX_SHEETS} sheets`);
      const shown = unescapeText(decodeXml(title)).slice(0, MAX_NAME);
      sheets.push({ name: shown, isHidden: state !== 'visible', part });
    },
  });
  if (sheets.length === 0) throw unreadableFile('Is a workbook without a sheet of cells');
  return { sheets, strings: partOf('sharedStrings'), styles: partOf('styles'), from1904 };
}
