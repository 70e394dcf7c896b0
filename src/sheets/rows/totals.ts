import { plainKey } from '../../validation/text-keys.js';
import { type Column, UNHEARD } from '../cells/column.js';
import type { SheetRecord } from '../table.js';

const TOTAL =
  '(grand |sub[ -]?|sous[ -])?(totals?|totaal|total[ei]|totales|totaux)|(gesamt|zwischen|end)?summe|gesamt(wert|bestand|betrag|menge|ergebnis)?|insgesamt|eindtotaal|sum|σ|∑|(stock|inventory) value|lagerwert';
const OF_WHAT =
  'stock|inventory|value|items?|products?|units|qty|quantity|count|amount|costs?|price|users|customers|rows|records|general|generale|generaal|geral|complessivo|ht|ttc|netto|brutto|bestand|lager(wert)?|voorraad|estoque|inventario|of|all|in|du|de|\\d+';
const ONLY_A_TOTAL = new RegExp(`^((${OF_WHAT}) )?(${TOTAL})( (${OF_WHAT}))*$`);
// Also the start or end of a product's name, as in "Total Gym".
const PERHAPS_A_TOTAL = new RegExp(`^(${TOTAL}|somme|suma|somma|soma|som|average)\\b|\\b(${TOTAL})$`);
const AVERAGE =
  /^(average|avg|mean|durchschnitt|mittelwert|moyenne|promedio|media|gemiddelde?)( (price|stock))?$/;
// What an invoice adds between one total and the next.
const SURCHARGE =
  /^(vat|(sales )?tax|gst|mwst|ust|tva|iva|btw|shipping|delivery|freight|discount|versand(kosten)?|rabatt|remise)( \d+)*$/;
const MAX_LABEL = 60;

/** `doubtful` is labelled as a total, but its figures do not show it to be one. */
export type TotalVerdict = 'total' | 'doubtful' | undefined;

/** Of each column, and of each column times the count, which is what the stock is worth. */
class Sums {
  rows = 0;
  private readonly plain: number[] = [];
  private readonly worth: number[] = [];

  add(figures: number[], count: number): void {
    this.rows++;
    figures.forEach((figure, index) => {
      this.plain[index] = (this.plain[index] ?? 0) + figure;
      this.worth[index] = (this.worth[index] ?? 0) + figure * count;
    });
  }

  /** As it is, or rounded to a tenth or a whole number. */
  hasMean(figure: number, index: number): boolean {
    return (
      Math.abs((this.plain[index] ?? 0) / this.rows - figure) < (Number.isInteger(figure) ? 0.51 : 0.051)
    );
  }

  has(figure: number, index: number): boolean {
    return [this.plain, this.worth].some((sums) => Math.abs((sums[index] ?? 0) - figure) < 0.005);
  }
}

/** Tells a spreadsheet's sum lines, by their labels and by adding up the rows above. */
export class Totals {
  private readonly columns: Column[];
  private readonly countAt: number;
  private readonly all = new Sums();
  private section = new Sums();
  private isBelowTotal = false;

  constructor(columns: Column[]) {
    this.columns = columns.filter(({ numbers }) => numbers);
    this.countAt = this.columns.findLastIndex(({ spec }) => spec.kind === 'integer');
  }

  add(record: SheetRecord): void {
    this.isBelowTotal = false;
    const figures = this.figuresIn(record);
    for (const sums of [this.all, this.section]) sums.add(figures, figures[this.countAt] ?? 0);
  }

  startSection(isBelowTotal: boolean): void {
    this.isBelowTotal = isBelowTotal;
    this.section = new Sums();
  }

  /** `label` is the row's only text, and is empty if it has none. `lacksName` says that it is no product's name. */
  judge(record: SheetRecord, label: string, lacksName = false): TotalVerdict {
    if (label.length > MAX_LABEL) return undefined;
    const words = plainKey(label)
      .replace(/[^\p{L}\p{N}∑-]+/gu, ' ')
      .trim();
    if (this.isBelowTotal && (SURCHARGE.test(words) || ONLY_A_TOTAL.test(words))) return 'total';
    if (AVERAGE.test(words) && this.isAverage(record)) return 'total';
    const isPossible = PERHAPS_A_TOTAL.test(words);
    const isLabelled = ONLY_A_TOTAL.test(words) || (isPossible && lacksName && !/[\d_-]/.test(label));
    if (label && !isPossible && !isLabelled) return undefined;
    // Any row equals the one above it often enough, so without a label a sum is of two rows at least.
    const sums = this.all.rows > (isPossible && !isLabelled ? 0 : 1) ? [this.all, this.section] : [];
    const addUp = this.figuresIn(record).flatMap((figure, index) =>
      figure === 0 ? [] : sums.some((each) => each.has(figure, index)),
    );
    if (isLabelled) return addUp.length === 0 || addUp.includes(true) ? 'total' : 'doubtful';
    // One figure is the sum of two others by chance too often.
    const isTelling =
      addUp.length > 1 ||
      (addUp.length === 1 && (this.all.rows > 2 || (isPossible && this.section.rows > 1)));
    return isTelling && addUp.every(Boolean) ? 'total' : undefined;
  }

  private isAverage(record: SheetRecord): boolean {
    const fit = this.figuresIn(record).flatMap((figure, index) =>
      figure ? this.all.hasMean(figure, index) : [],
    );
    return this.all.rows > 1 && fit.length > 0 && fit.every(Boolean);
  }

  private figuresIn(record: SheetRecord): number[] {
    return this.columns.map((column) => {
      const value = column.value(record, UNHEARD);
      return typeof value === 'number' ? value : 0;
    });
  }
}
