import { unreadableFile } from '../file-problem.js';

const SAVE_AS_CSV = 'Open it in a spreadsheet and save it as CSV';

const SIGNATURES: [start: RegExp, kind: string, remedy: string][] = [
  // Only as text do these get here: as bytes, they go to the workbook reader.
  [/^(PK\x03\x04|\xd0\xcf\x11\xe0)/, 'a workbook', "Send the file's bytes to /imports instead"],
  [/^\x1f\x8b/, 'gzip-compressed', 'Unpack it first'],
  [/^%PDF-/, 'a PDF document', 'Export the data as CSV instead'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/, 'a picture', 'Export the data as CSV instead'],
  [/^SQLite format 3\0/, 'a SQLite database', 'Export the data as CSV instead'],
  [/^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)/i, 'XML or HTML', SAVE_AS_CSV],
  [/^(\xef\xbb\xbf)?\s*(\[\s*[{[]|\{\s*")/, 'JSON', 'Send JSON records to createUsers or createProducts'],
  [
    /^--[^\r\n]+\r\ncontent-disposition: *form-data/i,
    'a form upload',
    "Send the file's bytes as the body (curl --data-binary @FILE)",
  ],
];

export function refuseOtherFormats(head: Buffer): void {
  const text = head.toString('latin1', 0, 512);
  const match = SIGNATURES.find(([start]) => start.test(text));
  if (match) throw unreadableFile(`Is ${match[1]}, not a CSV file. ${match[2]}`);
}

export function refuseBinary(head: Buffer): void {
  const controls = head.toString('latin1').match(/[\0-\x08\x0e-\x19]/g)?.length ?? 0;
  if (controls > 8 && controls > head.length / 20)
    throw unreadableFile(`Is binary data, not a CSV file. ${SAVE_AS_CSV}`);
}
