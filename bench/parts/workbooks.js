import { equal } from 'node:assert';
import { createReadStream, createWriteStream, statSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import { fixedParts, SHEET_PART, XLSX_TYPE } from '../../dist/sheets/xlsx/fixed-parts.js';
import { userAt } from '../data.js';
import { timed } from '../load.js';
import { printTable } from '../report.js';
import { startStockroom } from '../servers.js';
import { copyOf, discard, emptyPlace, LARGE, SMALL, storeOf } from '../stores.js';

async function onServer(place, job) {
  const server = await startStockroom(place);
  await server.graphql('{ users { totalCount } }');
  const before = server.memory();
  const { seconds } = await timed(async () => equal(await job(server), LARGE));
  const addedMemory = server.peakMemory() - before;
  await server.stop();
  return [seconds, addedMemory];
}

function part(start, xmlAt, end) {
  function* chunks() {
    yield start;
    for (let first = 0; first < LARGE; first += 1000)
      yield Array.from({ length: Math.min(1000, LARGE - first) }, (_, offset) => xmlAt(first + offset)).join(
        '',
      );
    yield end;
  }
  return Readable.from(chunks(), { objectMode: false });
}

/** As spreadsheets save text: in a table after the sheet. The rows ask for it in scattered order, the worst case. */
function writeWithSharedStrings(path) {
  const zip = new ZipFile();
  for (const [name, xml] of Object.entries(fixedParts('users'))) {
    const link = '<Relationship Id="strings" Type="sharedStrings" Target="strings.xml"/>';
    zip.addBuffer(Buffer.from(name.startsWith('xl/_rels') ? xml.replace('</', `${link}</`) : xml), name);
  }
  const shared = (index) => `<c t="s"><v>${index}</v></c>`;
  const rowAt = (place) => {
    const index = (place * 7919) % LARGE;
    return `<row>${shared(3 + 2 * index)}${shared(4 + 2 * index)}<c><v>${userAt(index).age}</v></c></row>`;
  };
  const strings = (...texts) => texts.map((text) => `<si><t>${text}</t></si>`).join('');
  const stringsAt = (index) => strings(userAt(index).email, userAt(index).name);
  const header = `<row>${[0, 1, 2].map(shared).join('')}</row>`;
  zip.addReadStream(part(`<worksheet><sheetData>${header}`, rowAt, '</sheetData></worksheet>'), SHEET_PART);
  zip.addReadStream(part(`<sst>${strings('email', 'name', 'age')}`, stringsAt, '</sst>'), 'xl/strings.xml');
  zip.end();
  return pipeline(zip.outputStream, createWriteStream(path));
}

export async function workbooks() {
  const source = copyOf(await storeOf(LARGE, SMALL));
  const [ours, saved] = ['exports/users.xlsx', 'saved.xlsx'].map((name) => join(source.dataDir, name));
  const megabytes = (path) => statSync(path).size / 1024 ** 2;
  const exported = await onServer(
    source,
    async (server) => (await server.graphql('mutation { exportUsers(format: XLSX) { rowCount } }')).rowCount,
  );
  await writeWithSharedStrings(saved);

  const rows = [['Export', ...exported, megabytes(ours)]];
  for (const [label, path] of Object.entries({
    'Import of that file': ours,
    'Import, shared strings': saved,
  })) {
    const place = emptyPlace();
    const upload = async (server) =>
      (await server.request('/imports/users', createReadStream(path), XLSX_TYPE)).created;
    rows.push([label, ...(await onServer(place, upload)), megabytes(path)]);
    discard(place);
  }
  printTable(
    `A workbook of ${LARGE.toLocaleString('en')} users`,
    ['Work', 'Seconds', 'Added memory, MB', 'File, MB'],
    rows,
  );
  discard(source);
}
