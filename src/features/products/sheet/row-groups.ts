import type { CsvRecord } from '../../../sheets/csv/records.js';
import type { Sheet } from '../../../sheets/sheet.js';
import type { Scratch } from '../../../db/scratch.js';
import { caseKey } from '../../../validation/text-keys.js';

/** A product's own row and the rows that add variants or images to it. */
export interface RowGroup {
  head: CsvRecord;
  followers: CsvRecord[];
  /** The head names a parent that the file does not have. */
  isOrphan?: boolean;
}

/** More than any product may have variants and images, so that memory stays bounded and the rules still refuse. */
export const MAX_FOLLOWERS = 1000;

const VARIANT_NAMES = ['variantName', 'option1', 'option2', 'option3'];
const FOLLOWER_MARKS = [...VARIANT_NAMES, 'color', 'size', 'variantSku', 'sku', 'handle', 'images'];

type Place = 'head' | 'follower' | { parent: string };

const TOTAL = /^((grand|sub)[ -]?)?(totals?|sum|summe|gesamt|totaal|totale):?$/i;

/** A spreadsheet's sum line, which would otherwise pass for a product or a variant. */
export function isTotalRow(sheet: Sheet, row: CsvRecord): boolean {
  const labels = ['id', 'handle', 'sku', 'name'].map((field) => sheet.text(row, field)).filter(Boolean);
  return labels.length === 1 && TOTAL.test(labels[0] as string);
}

/** Gives a function that says, row by row, which product each belongs to. */
function placer(sheet: Sheet): (row: CsvRecord) => Place {
  let head: CsvRecord | undefined;
  const hasAny = (row: CsvRecord, fields: string[]) => fields.some((field) => sheet.text(row, field));

  function placeOf(row: CsvRecord): Place {
    if (isTotalRow(sheet, row)) return 'head';
    const parent = sheet.text(row, 'parent');
    if (parent && parent !== '0' && parent !== sheet.text(row, 'sku')) return { parent: caseKey(parent) };
    const [name, handle] = [sheet.text(row, 'name'), sheet.text(row, 'handle')];
    if (handle && head && handle === sheet.text(head, 'handle')) return 'follower';
    if (handle) return name === '' ? { parent: `handle:${handle}` } : 'head';
    if (!head) return 'head';
    if (name === '') return hasAny(row, FOLLOWER_MARKS) ? 'follower' : 'head';
    const repeatsName = name !== undefined && name === sheet.text(head, 'name') && !sheet.has('parent');
    return repeatsName && hasAny(row, VARIANT_NAMES) ? 'follower' : 'head';
  }

  return (row) => {
    const place = placeOf(row);
    if (place === 'head') head = row;
    return place;
  };
}

/** Gathers a file's rows by product. A row that names its parent may be anywhere in the file. */
export class RowGroups {
  hasFollowers = false;
  private hasHeld = false;
  private readonly surveyPlace: (row: CsvRecord) => Place;

  constructor(
    private readonly sheet: Sheet,
    private readonly scratch: Scratch,
  ) {
    this.surveyPlace = placer(sheet);
  }

  survey(row: CsvRecord): void {
    const place = this.surveyPlace(row);
    if (place !== 'head') this.hasFollowers = true;
    if (typeof place === 'string') return;
    this.hasHeld = true;
    this.scratch.hold(place.parent, row);
  }

  async *batches(): AsyncGenerator<RowGroup[]> {
    const placeOf = placer(this.sheet);
    let open: RowGroup | undefined;
    for await (const rows of this.sheet.rows()) {
      const closed: RowGroup[] = [];
      for (const row of rows) {
        const place = placeOf(row);
        if (place === 'follower' && open && open.followers.length < MAX_FOLLOWERS) open.followers.push(row);
        if (place !== 'head') continue;
        if (open) closed.push(open);
        open = { head: row, followers: this.heldFor(row) };
      }
      yield closed;
    }
    if (open) yield [open];
    for (const rows of this.scratch.unclaimed())
      yield rows.map((head) => ({ head, followers: [], isOrphan: true }));
  }

  private heldFor(head: CsvRecord): CsvRecord[] {
    if (!this.hasHeld) return [];
    const [id, sku, handle] = ['id', 'sku', 'handle'].map((field) => this.sheet.text(head, field));
    const names = [id && `id:${id}`, sku && caseKey(sku), handle && `handle:${handle}`];
    return this.scratch.claim(names.filter(Boolean) as string[], MAX_FOLLOWERS);
  }
}
