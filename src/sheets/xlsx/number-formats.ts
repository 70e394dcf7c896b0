import { DAY_MS } from '../../config/time-zone.js';
import { readWholeXml } from './read-xml.js';
import { damaged } from './refusals.js';
import { decodeXml } from './xml-text.js';

/**
 * All that is taken from a cell's format: that it is text, a date or a time, or the digits to pad it to. Any
 * more would round a price, or turn a barcode into 4.00638E+12.
 */
export type NumberFormat = 'text' | 'date' | 'time' | number;

// Excel stops at some 65,000, but libraries write one per cell.
const MAX_STYLES = 1_000_000;
const MAX_CODE = 255;
const EPOCH_1900 = Date.UTC(1899, 11, 30);
const EPOCH_1904 = Date.UTC(1904, 0, 1);
const YEAR_10000 = Date.UTC(10_000, 0, 1);

function builtIn(id: number): NumberFormat {
  const within = (...ranges: [number, number][]) => ranges.some(([from, to]) => id >= from && id <= to);
  if (id === 49) return 'text';
  if (within([18, 21], [45, 47])) return 'time';
  // From 27 on they are the East Asian and Thai dates.
  return within([14, 22], [27, 36], [50, 58], [71, 81]) ? 'date' : 0;
}

function formatOf(code: string): NumberFormat {
  // Without quoted and escaped text, spacing, colours, conditions, currencies and locales. [h] is elapsed time.
  const [symbols = ''] = code
    .slice(0, MAX_CODE)
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, '')
    .split(';');
  if (symbols === '@') return 'text';
  if (/^0+$/.test(symbols)) return symbols.length;
  // "General" has its own name in some languages' files, and a unit may follow digits unquoted.
  if (/general|standard|[#?]|^[^a-z]*0/i.test(symbols)) return 0;
  if (/[dy]/i.test(symbols)) return 'date';
  return /[hs]/i.test(symbols) ? 'time' : /m/i.test(symbols) ? 'date' : 0;
}

/** By the number of a cell's style. */
export async function readNumberFormats(styles: AsyncIterable<Buffer>): Promise<NumberFormat[]> {
  const custom = new Map<number, NumberFormat>();
  const ids: number[] = [];
  await readWholeXml(styles, {
    open(name, attributes, parent) {
      if (name === 'xf' && parent === 'cellXfs') ids.push(Number(attributes().numFmtId));
      if (name === 'numFmt' && parent === 'numFmts') {
        const { numFmtId, formatCode = '' } = attributes();
        custom.set(Number(numFmtId), formatOf(decodeXml(formatCode)));
      }
      if (ids.length + custom.size > MAX_STYLES) throw damaged('it has more than a million styles');
    },
  });
  return ids.map((id) => custom.get(id) ?? builtIn(id));
}

/** The day number of a moment, as a workbook that counts from 1900 stores it. */
export const serialOf = (clock: number): number => (clock - EPOCH_1900) / DAY_MS;

export const isoText = (clock: number): string =>
  new Date(Math.round(clock / 1000) * 1000).toISOString().replace(/(T00:00:00)?\.000Z$/, '');

/** Undefined for a number that no spreadsheet would show as a date. */
export function dateText(serial: number, format: 'date' | 'time', from1904: boolean): string | undefined {
  // Excel counts a 29 February 1900, which never was.
  const epoch = from1904 ? EPOCH_1904 : EPOCH_1900 + (serial < 60 ? DAY_MS : 0);
  const clock = Math.round(epoch / 1000 + (serial * DAY_MS) / 1000) * 1000;
  if (serial < 0 || clock >= YEAR_10000) return undefined;
  return format === 'time' && serial < 1 ? new Date(clock).toISOString().slice(11, 19) : isoText(clock);
}

export function numberText(value: number, digits: number): string {
  if (!Number.isInteger(value)) return String(value);
  const plain = Number.isSafeInteger(value) ? String(value) : BigInt(value).toString();
  return value < 0 ? plain : plain.padStart(digits, '0');
}
