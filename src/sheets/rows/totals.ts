import { plainKey } from '../../validation/text-keys.js';
import { type Column, UNHEARD } from '../cells/column.js';
import type { SheetRecord } from '../table.js';

const TOTAL =
  '(grand |sub[ -]?|sous[ -])?(totals?|totaal|total[ei]|totales|totaux)|(gesamt|zwischen|end)?summe|gesamt(wert|bestand|betrag|menge|ergebnis)?|insgesamt|eindtotaal|sum';
const OF_WHAT =
  'stock|inventory|value|items?|products?|units|qty|quantity|count|amount|costs?|price|users|customers|rows|records|general[e]?|geral|complessivo|ht|ttc|netto|brutto|bestand|lager(wert)?|voorraad|estoque|inventario|of|all|in|du|de|\\d+';
const ONLY_A_TOTAL = new RegExp(`^((${OF_WHAT}) )?(${TOTAL})( (${OF_WHAT}))*$`);
// Also the start or end of a product's name, as in "Total Gym".
const PERHAPS_A_TOTAL = new RegExp(`^(${TOTAL}|somme|suma|somma|soma|som|average)\\b|\\b(${TOTAL})$`);
const MAX_LABEL = 60;

/** `doubtful` is labelled as a total, but its figures do not show it to be one. */
export type TotalVerdict = 'total' | 'doubtful' | undefined;

interface Sums {
  rows: number;
  values: number[];
}

/** Tells a spreadsheet's sum lines, by their labels and by adding up the rows above. */
export class Totals {
  private readonly columns: Column[];
  private readonly all: Sums = { rows: 0, values: [] };
  private section: Sums = { rows: 0, values: [] };

  constructor(columns: Column[]) {
    this.columns = columns.filter(({ numbers }) => numbers);
  }

  add(record: SheetRecord): void {
    const figures = this.figuresIn(record);
    for (const sums of [this.all, this.section]) {
      sums.rows++;
      figures.forEach((figure, index) => (sums.values[index] = (sums.values[index] ?? 0) + figure));
    }
  }

  startSection(): void {
    this.section = { rows: 0, values: [] };
  }

  /** `label` is the row's only text, and is empty if it has none. */
  judge(record: SheetRecord, label: string): TotalVerdict {
    if (label.length > MAX_LABEL) return undefined;
    const words = plainKey(label)
      .replace(/[^\p{L}\p{N}-]+/gu, ' ')
      .trim();
    if (label && !PERHAPS_A_TOTAL.test(words) && !ONLY_A_TOTAL.test(words)) return undefined;
    const addUp = this.figuresIn(record).flatMap((figure, index) =>
      figure === 0 ? [] : this.isSum(figure, index),
    );
    if (ONLY_A_TOTAL.test(words)) return addUp.length === 0 || addUp.includes(true) ? 'total' : 'doubtful';
    // One figure is the sum of two others by chance too often.
    const isTelling = addUp.length > 1 || (addUp.length === 1 && this.all.rows > 2);
    return isTelling && addUp.every(Boolean) ? 'total' : undefined;
  }

  private isSum(figure: number, index: number): boolean {
    const sums = this.all.rows > 1 ? [this.all, this.section] : [];
    return sums.some(({ values }) => Math.abs((values[index] ?? 0) - figure) < 0.005);
  }

  private figuresIn(record: SheetRecord): number[] {
    return this.columns.map((column) => {
      const value = column.value(record, UNHEARD);
      return typeof value === 'number' ? value : 0;
    });
  }
}
