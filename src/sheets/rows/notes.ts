import type { Column } from '../cells/column.js';
import { isCents, isCurrency, PIECES } from '../cells/figure.js';
import type { SheetRecord } from '../table.js';
import { isNumeric } from './profile.js';

export interface FilledCell {
  text: string;
  position: number;
  /** Undefined in a column that is not read. */
  column: Column | undefined;
}

/** Where a row stands, and in what kind of file. */
export interface Setting {
  columnCount: number;
  hasNames: boolean;
  /** Some row of the file has several cells. */
  hasRecords: boolean;
  isBelowRecords: boolean;
  followsGap: boolean;
}

const REMARK =
  /^([*#†]+ |\*\p{L}|\/\/|(notes?|nb|remarks?|sources?|hinweis|anmerkung|stand|quelle|remarque|nota|opmerking) ?:|(exported|generated|printed|created|updated|valid) (on|at|by|from|until)\b|last (updated|modified)\b|page \d)|:$/iu;
const UNIT =
  /^(%|[km]?g|[cm]?m|m?l|lbs?|oz|years?|yrs|jahre|ans|text|code|count|anzahl|number|integer|decimal|required|optional|net|gross|netto|brutto|ht|ttc|(in|ex)cl?\.? (vat|tax))$/i;
const SCALED_UNIT = /^(doz(ens?)?|box(es)?|cases?|cartons?|packs?|thousands?|tsd\.?|k€|teur)$/i;
const LINK = /^\S*(@|:\/\/)\S*$/;
// As in A-12 or blue-mug, but not T-Shirts.
const CODE = /^(?!.*\p{Lu}\p{Ll}{3,}$)\S*[\d_-]\S*$/u;
const SMALL_PRINT = /\b(vat|prices|mwst|preise|tva|iva|btw)\b/i;

/** A line drawn with characters, as under a report's header. */
export const isRule = (text: string): boolean => /^[-=_*~.`\s]{2,}$/.test(text);

/** Whether a cell introduces the one after it. */
export const isRemark = (text: string): boolean =>
  REMARK.test(text) || /^(notes?|nb|remarks?|hinweis)$/i.test(text);

/** Some programs save a title that spans the table with its text in each cell. */
export function isMergedTitle({ cells }: SheetRecord, columns: Column[]): boolean {
  const title = cells[columns[0]?.position ?? 0] ?? '';
  return (
    columns.every(({ position }) => cells[position] === title) &&
    columns.some(({ numbers }) => numbers) &&
    /^\p{L}/u.test(title)
  );
}

const isSentence = (text: string) => text.split(/\s+/, 4).length > 3 || /^\S+ \p{Ll}+ \S/u.test(text);

/** `scaled` units, such as cents or dozens, change what the figures below mean. */
export function unitsIn(cells: FilledCell[]): 'plain' | 'scaled' | undefined {
  // A dash stands under a column that has no unit.
  const given = cells.filter(({ text }) => !/^[([]?[-–—]+[)\]]?$/.test(text));
  if (!given.some(({ column }) => column?.numbers)) return undefined;
  const units = given.flatMap(({ text }) =>
    text.replace(/^[([]?(in |en )?|[)\]]$/g, '').split(/ ?\/ ?| per /, 3),
  );
  const isScaled = (unit: string) => isCents(unit) || SCALED_UNIT.test(unit);
  if (!units.every((unit) => isCurrency(unit) || PIECES.test(unit) || UNIT.test(unit) || isScaled(unit)))
    return undefined;
  return units.some(isScaled) ? 'scaled' : 'plain';
}

function loneCell({ text, position, column }: FilledCell, setting: Setting): 'note' | 'section' | undefined {
  if (!column) return 'note';
  if (LINK.test(text) || isNumeric(text)) return undefined;
  if (REMARK.test(text)) return 'note';
  if (column.spec.standsAlone) return undefined;

  const isKey = column.spec.isLabel && column.spec.kind !== 'text';
  // In a file of keys, a key without values is a row that empties them.
  if (isKey && !setting.hasNames) return isSentence(text) ? 'note' : undefined;
  if (isKey && (CODE.test(text) || (position > 0 && !text.includes(' ')))) return undefined;
  if (!setting.hasRecords) return undefined;
  // A section title has rows below it, so a last row with only a name lacks its values.
  if (setting.isBelowRecords)
    return isKey || isSentence(text) || SMALL_PRINT.test(text) || setting.followsGap ? 'note' : undefined;
  // Beside just one other column, a name without its value is as likely to be an oversight.
  return setting.columnCount > 2 || isSentence(text) || !/\p{Ll}/u.test(text) ? 'section' : undefined;
}

/** Whether a row with these cells is only something for a reader. */
export function noteIn(cells: FilledCell[], setting: Setting): 'note' | 'section' | undefined {
  const [first, second] = cells;
  if (!first || setting.columnCount < 2) return undefined;
  if (cells.every(({ text }) => isRule(text))) return 'note';
  if (!second) return loneCell(first, setting);
  const isFigure = second.column?.numbers && isNumeric(second.text);
  return cells.length === 2 && isRemark(first.text) && !isFigure ? 'note' : undefined;
}
