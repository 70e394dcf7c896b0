import type { RowCells } from '../../../../sheets/row-cells.js';
import type { ProductRow, RowOption } from './product-row.js';

export const optionField = (n: number) => `option${n}`;
export const optionNameField = (n: number) => (n === 1 ? 'optionName' : `option${n}Name`);

/** The most option columns that a layout may have. */
export const MAX_OPTION_COLUMNS = 30;

const TRAITS = ['color', 'size'];

/** Reads rows' options in order, since files name a product's options on its first row only. */
export class OptionReader {
  private readonly numbers: number[];
  private names: (string | undefined)[] = [];
  private product: string | undefined;

  /** A shop wrote what `isFromShop`, so there an option called "-" or "N/A" is one. */
  constructor(
    has: (field: string) => boolean,
    private readonly isFromShop: boolean,
  ) {
    this.numbers = Array.from({ length: MAX_OPTION_COLUMNS }, (_, index) => index + 1).filter((n) =>
      has(optionField(n)),
    );
  }

  read(cells: RowCells, row: ProductRow): void {
    const product = row.handle ?? row.shopId ?? row.name ?? this.product;
    if (product !== this.product) this.names = [];
    this.product = product;

    for (const n of this.numbers) {
      const name = (this.names[n] = cells.text(optionNameField(n)) ?? this.names[n]);
      const written = cells.written(optionField(n));
      const value = this.isFromShop && !written.startsWith('#') ? written : cells.text(optionField(n));
      // Shopify gives a product without options one called "Title".
      if (value && value !== 'Default Title') row.options.push(name ? { name, value } : { value });
    }
    if (row.options.length === 1 && row.options[0]?.name === 'Title')
      row.traits.push(row.options.pop() as RowOption);

    for (const field of TRAITS) {
      const value = cells.text(field);
      if (value) row.traits.push({ name: nameOf(cells.headerOf(field)) || field, value });
    }
  }
}

const nameOf = (header: string) =>
  header
    .replace(/\s+/g, ' ')
    .slice(0, 100)
    .replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());
