import { byId } from '../../../../db/records.js';
import { assumed } from '../../../../sheets/warnings.js';
import type { Issue } from '../../../../validation/problem.js';
import { isSameValue } from '../../../records/field-changes.js';
import { PRODUCT_FIELDS, VARIANT_FIELDS } from '../../product.changes.js';
import { withVariants } from '../../product.record.js';
import type { Product } from '../../product.type.js';
import type { Variant } from '../../variant.type.js';
import type { Reading } from './reading.js';

const OVERWRITES = assumed(
  'Overwrites a change that was made after the export. To keep such changes, set the merge option (--merge)',
);
const MAY_OVERWRITE = assumed(
  "May overwrite a change that was made after the export: history no longer has the row's version",
);
const FORGOTTEN =
  "Differs from the store's, and history no longer has the row's version. Export again, or to write it anyway, map version to ignore";

const OWN_FIELDS = PRODUCT_FIELDS.filter((field) => field !== 'stockCount');
const OF_VARIANT = ['name', ...VARIANT_FIELDS] as const;

/**
 * Settles a row of an export against what has happened to its product since. `exported` is the product at the row's
 * version, unless history no longer has that.
 */
export class OldExport {
  constructor(
    private readonly reading: Reading,
    private readonly stored: Product,
    private readonly exported: Product | undefined,
    private readonly merges: boolean,
  ) {}

  /** `written` is the stored product with every cell of the row written over it. */
  settle(written: Product): Product {
    const { stored, exported } = this;
    const product = this.fields(OWN_FIELDS, written, stored, exported, (field) => field);
    const variants = this.variants(written.variants);
    if (variants.length > 0) return withVariants(product, variants);
    const { stockCount } = this.fields(['stockCount'], written, stored, exported, (field) => field);
    return withVariants(product, [], stockCount);
  }

  private fields<Entity extends object>(
    names: readonly (keyof Entity & string)[],
    written: Entity,
    stored: Entity,
    exported: Entity | undefined,
    columnOf: (field: string) => string,
  ): Entity {
    const settled = { ...written };
    for (const field of names) {
      const [wanted, now] = [written[field], stored[field]];
      if (isSameValue(wanted, now) || (exported && isSameValue(now, exported[field]))) continue;
      const isAsExported = exported !== undefined && isSameValue(wanted, exported[field]);
      if (!this.yields(columnOf(field), field === 'stockCount', isAsExported, wanted)) continue;
      settled[field] = now;
    }
    return settled;
  }

  /** For something that has changed since the export: whether the store's side stays. */
  private yields(column: string, isStock: boolean, isAsExported: boolean, wanted?: unknown): boolean {
    const { reading, exported, stored } = this;
    if (!isStock && !this.merges) {
      reading.warn(reading.row, column, exported ? OVERWRITES : MAY_OVERWRITE, wanted);
      return false;
    }
    if (isAsExported) return true;
    const edited = isStock
      ? 'Was edited, but stock has moved since the export. Export again, or add the difference with a stockChange column'
      : 'Was edited, but has also been changed in the store since the export';
    const issue: Issue = {
      type: 'version_mismatch',
      msg: exported ? edited : FORGOTTEN,
      ctx: { current_version: stored.version },
    };
    reading.refuse(reading.row, column, issue, wanted);
    return true;
  }

  private variants(written: Variant[]): Variant[] {
    const [stored, exported, listed] = [
      byId(this.stored.variants),
      byId(this.exported?.variants ?? []),
      byId(written),
    ];
    const variants = written.flatMap((variant): Variant | [] => {
      const [now, then] = [stored.get(variant.id), exported.get(variant.id)];
      if (now) return this.fields(OF_VARIANT, variant, now, then, () => 'variants');
      if (this.exported && !then) return variant;
      // It has been deleted since, and its stock with it.
      const isAsExported = OF_VARIANT.every((field) => isSameValue(variant[field], then?.[field]));
      if (this.yields('variants', false, isAsExported)) return [];
      return this.fields(['stockCount'], variant, { ...variant, stockCount: 0 }, then, () => 'variants');
    });
    const added = this.stored.variants.filter(({ id }) => !listed.has(id) && !exported.has(id));
    return [...variants, ...added.filter(() => this.yields('variants', false, this.exported !== undefined))];
  }
}
