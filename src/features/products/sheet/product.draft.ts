import { readJson, readList } from '../../../sheets/cells.js';
import type { Draft } from '../../records/importer.js';
import type { CsvRecord } from '../../../sheets/csv/records.js';
import type { Sheet } from '../../../sheets/sheet.js';
import { isObject } from '../../../validation/object-rules.js';
import { notFound, type Problem, problemAt, valueError } from '../../../validation/problem.js';
import { isTotalRow, MAX_FOLLOWERS, type RowGroup } from './row-groups.js';

const OPTIONS = ['option1', 'option2', 'option3', 'color', 'size'];
const VARIANT_CELLS = ['variantName', 'variantSku', 'variantPrice', 'variantStock'];
const BEFORE_URL = /[\s,;|](?=https?:\/\/)/i;

/** Reads the rows of one product. */
class GroupReader {
  private readonly head: CsvRecord;
  private readonly rows: CsvRecord[];
  private readonly variantRows: CsvRecord[];
  private readonly imageRows: CsvRecord[] = [];

  constructor(
    private readonly sheet: Sheet,
    private readonly group: RowGroup,
  ) {
    this.head = group.head;
    this.rows = [group.head, ...group.followers];
    const followers = group.followers.filter((row) =>
      this.has(row, ...OPTIONS, ...VARIANT_CELLS, 'sku', 'price', 'stockCount'),
    );
    this.variantRows = this.headIsVariant(followers) ? [this.head, ...followers] : followers;
  }

  draft(): Draft {
    const { sheet, head } = this;
    const variants = this.variantRows.map((row) => this.variant(row));
    const prices = variants.map(({ price }) => price).filter((price) => typeof price === 'number');
    const discontinued = sheet.value(head, 'discontinued');
    // Where a handle names the product, the first row's SKU is only its first variant's.
    const sku =
      sheet.text(head, 'handle') && variants.length > 1 && this.variantRows[0] === head
        ? undefined
        : sheet.value(head, 'sku');
    return {
      row: head.number,
      input: {
        name: sheet.value(head, 'name'),
        price:
          sheet.value(head, 'price') ??
          (prices.length > 0 ? Math.min(...prices) : sheet.value(head, 'price')),
        costPrice: sheet.value(head, 'costPrice'),
        description: sheet.value(head, 'description'),
        sku,
        ...this.categoryAndTags(),
        stockCount: variants.length > 0 ? undefined : (sheet.value(head, 'stockCount') ?? undefined),
        isAvailable:
          sheet.value(head, 'isAvailable') ??
          (typeof discontinued === 'boolean' ? !discontinued : (discontinued ?? undefined)),
        images: this.images(),
        variants: variants.length > 0 ? variants : this.json('variants'),
        metadata: this.json('metadata'),
      },
      keys: {
        id: sheet.text(head, 'id'),
        sku: typeof sku === 'string' ? sku : undefined,
        handle: sheet.text(head, 'handle'),
      },
      problems: this.problems(),
      locate: ([field, index, part]) => {
        const row =
          field === 'variants'
            ? this.variantRows[index as number]
            : field === 'images'
              ? this.imageRows[index as number]
              : undefined;
        return row && [row.number, String(field === 'variants' ? part : field)];
      },
    };
  }

  private has(row: CsvRecord, ...fields: string[]): boolean {
    return fields.some((field) => this.sheet.text(row, field));
  }

  private headIsVariant(followers: CsvRecord[]): boolean {
    const { sheet, head } = this;
    if (this.has(head, ...VARIANT_CELLS)) return true;
    // A parent row lists all its options, but is none of them.
    if (sheet.has('parent')) return false;
    // Shopify gives a product without options one called "Title".
    const isPlaceholder =
      sheet.text(head, 'optionName') === 'Title' || sheet.text(head, 'option1') === 'Default Title';
    if (followers.length === 0) return this.has(head, 'option1') && !isPlaceholder;
    if (this.has(head, ...OPTIONS)) return true;
    // Among rows told apart only by SKU, stock on the first that is not their total would otherwise be lost.
    const stockOf = (row: CsvRecord) => Number(sheet.value(row, 'stockCount') ?? 0);
    const total = followers.reduce((sum, row) => sum + stockOf(row), 0);
    return (
      stockOf(head) !== 0 &&
      stockOf(head) !== total &&
      !followers.some((row) => this.has(row, ...OPTIONS, 'variantName'))
    );
  }

  private variant(row: CsvRecord) {
    const { sheet } = this;
    // The product's own SKU and stock are not its first variant's when the file has columns for both.
    const either = (own: string, shared: string) => sheet.value(row, sheet.has(own) ? own : shared);
    const options = OPTIONS.map((field) => sheet.text(row, field)).filter(Boolean);
    const sku = either('variantSku', 'sku');
    const ownName = row === this.head ? undefined : sheet.text(row, 'name');
    return {
      name:
        sheet.text(row, 'variantName') ||
        options.join(' / ') ||
        ownName ||
        sku ||
        sheet.text(row, 'name') ||
        undefined,
      sku,
      price: either('variantPrice', 'price'),
      stockCount: either('variantStock', 'stockCount') ?? undefined,
    };
  }

  /** A product has one category, so any further ones become tags. */
  private categoryAndTags(): { category: unknown; tags: unknown } {
    const { sheet, head } = this;
    const [tagsCell, categoriesCell] = [sheet.text(head, 'tags'), sheet.text(head, 'categories')];
    const tags = tagsCell === undefined ? undefined : readList(tagsCell);
    if (categoriesCell === undefined) return { category: sheet.value(head, 'category'), tags };
    const [category = null, ...others] = readList(categoriesCell);
    return { category, tags: others.length > 0 ? [...(tags ?? []), ...others] : tags };
  }

  private images(): unknown[] | undefined {
    const { sheet } = this;
    if (sheet.text(this.head, 'images') === undefined) return undefined;
    const images: unknown[] = [];
    for (const field of ['images', 'variantImage']) {
      for (const row of this.rows) {
        // Variant rows often repeat a picture that the product already has.
        const known = new Set(images.map((image) => (isObject(image) ? image.url : image)));
        const alt = field === 'images' ? sheet.value(row, 'imageAlt') : undefined;
        for (const item of readList(sheet.text(row, field) ?? '', BEFORE_URL)) {
          const url = typeof item === 'string' ? item.replace(/[,;|]$/, '') : undefined;
          if (url !== undefined && known.has(url)) continue;
          images.push(url === undefined ? item : { url, alt });
          this.imageRows.push(row);
        }
      }
    }
    return images;
  }

  private json(field: string): unknown {
    const text = this.sheet.text(this.head, field);
    return text ? readJson(text) : text === '' ? null : undefined;
  }

  private problems(): Problem[] {
    const { sheet, head, group } = this;
    const problems = this.rows.flatMap((row) => sheet.overflow(row) ?? []);
    if (isTotalRow(sheet, head)) {
      problems.push(
        problemAt(
          ['row', head.number],
          valueError('Looks like a total. Remove the row, or give the product both a name and a SKU'),
        ),
      );
    }
    if (group.isOrphan) {
      const field = sheet.text(head, 'parent') ? 'parent' : 'handle';
      problems.push(
        problemAt(['row', head.number, field], notFound('product in this file'), sheet.text(head, field)),
      );
    }
    if (group.followers.length >= MAX_FOLLOWERS) {
      problems.push(
        problemAt(['row', head.number, 'variants'], valueError(`Has ${MAX_FOLLOWERS} or more rows below it`)),
      );
    }
    return problems;
  }
}

export const draftOf = (sheet: Sheet, group: RowGroup): Draft => new GroupReader(sheet, group).draft();
