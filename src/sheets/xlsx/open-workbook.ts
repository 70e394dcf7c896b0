import { unreadableFile } from '../file-problem.js';
import type { Merge, Tab, Workbook } from '../table.js';
import { readContents } from './contents.js';
import { readNumberFormats } from './number-formats.js';
import { readRecords } from './read-records.js';
import { protectedByPassword, SAVE_AS_XLSX } from './refusals.js';
import { SharedStrings } from './shared-strings.js';
import { bytesAt, Zip } from './zip.js';

const ZIP = /^PK(\x03\x04|\x05\x06)/;
const COMPOUND_FILE = /^\xd0\xcf\x11\xe0/;

/** Also true of a workbook's near relatives, which `openWorkbook` refuses by name. */
export function isWorkbook(head: Buffer): boolean {
  const start = head.toString('latin1', 0, 4);
  return ZIP.test(start) || COMPOUND_FILE.test(start);
}

/** An old .xls and an encrypted .xlsx are the same kind of container, and differ in the names in its directory. */
async function refuseCompoundFile(fd: number): Promise<void> {
  const header = await bytesAt(fd, 0, 512);
  if (!COMPOUND_FILE.test(header.toString('latin1'))) return;
  if (header.length === 512) {
    const sectorBytes = header.readUInt16LE(30) === 12 ? 4096 : 512;
    const directory = await bytesAt(fd, (header.readUInt32LE(48) + 1) * sectorBytes, 4096);
    if (/Encrypt(edPackage|ionInfo)|DataSpaces/.test(directory.toString('utf16le')))
      throw protectedByPassword();
  }
  throw unreadableFile(`Is an old .xls workbook. ${SAVE_AS_XLSX}`);
}

export async function openWorkbook({ fd }: { fd: number }, maxBytes: number): Promise<Workbook> {
  await refuseCompoundFile(fd);
  const zip = await Zip.open(fd, maxBytes);
  const contents = await readContents(zip);
  const formats = contents.styles ? await readNumberFormats(zip.read(contents.styles)) : [];
  const strings = new SharedStrings();
  try {
    if (contents.strings) await strings.load(zip.read(contents.strings));
  } catch (error) {
    strings.close();
    throw error;
  }
  const book = { strings, formats, from1904: contents.from1904, maxBytes };
  return {
    tabs: contents.sheets.map(({ name, isHidden, part }) => {
      const tab: Tab = {
        name,
        isHidden,
        merges: [],
        async *records(onBytes) {
          const merges: Merge[] = [];
          yield* readRecords(zip.read(part, onBytes), book, merges);
          tab.merges = merges;
        },
      };
      return tab;
    }),
    close: () => strings.close(),
  };
}
