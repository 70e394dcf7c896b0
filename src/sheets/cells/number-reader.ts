import { NOT_INT_TEXT } from '../../validation/leaf.js';
import { fromHundredths, moneyIssue, NOT_NUMERIC } from '../../validation/money.js';
import { Rejected } from '../../validation/rejected.js';
import { settledBy } from '../file-problem.js';
import type { ColumnSpec } from '../layout.js';
import { type DecimalMark, numberSpellings } from '../numbers.js';
import type { SheetOptions } from '../sheet-options.js';
import { assumed, type Warn } from '../warnings.js';
import { Convention } from './convention.js';
import { figureIn, isCents, isCurrency, PIECES } from './figure.js';

const CENTS_HEADER = /(?<![a-z])(cents?|centimes|pence)(?![a-z])|[a-z]Cents$|¢/i;
const BULK_HEADER =
  /[([]\s*(in )?(doz(ens?)?|box(es)?|cases?|cartons?|packs?|pallets?|thousands|k?g|lbs?)\.?\s*[)\]]/i;
const ROUNDED = { type: 'rounded', msg: 'Was rounded to 2 decimals' };
const NOISE = { type: 'rounded', msg: "Was rounded: its last digits are only a computer's imprecision" };

/** Half a cent goes up, as written: 1.005 is a little less than that in binary. */
const toCents = (amount: number) =>
  Math.sign(amount) * fromHundredths(Math.round(Number((Math.abs(amount) * 100).toPrecision(15))));

/** Within the error of a 32-bit float, which may have been printed with six decimals. */
const isNoise = (value: number, meant: number) =>
  meant !== 0 && Math.abs(value - meant) <= Math.min(0.0005, Math.abs(meant) * 1.2e-7 + 1e-6);

/** Reads one column of amounts or of whole numbers. */
export class NumberReader {
  /** The decimal mark of the file's other columns, where they agree on one. */
  markElsewhere: DecimalMark | undefined;
  readonly convention: Convention<DecimalMark, number>;
  private readonly isMoney: boolean;
  private readonly isInCents: boolean;
  private readonly isInBulk: boolean;
  private currency: string | undefined;

  constructor(
    private readonly spec: ColumnSpec,
    header: string,
    private readonly options: SheetOptions,
  ) {
    this.isMoney = spec.kind === 'money';
    this.isInCents = this.isMoney && CENTS_HEADER.test(header);
    this.isInBulk = !this.isMoney && BULK_HEADER.test(header);
    this.convention = new Convention(
      numberSpellings(this.isMoney ? NOT_NUMERIC : NOT_INT_TEXT),
      options.decimal,
    );
  }

  observe(cell: string): void {
    const figure = figureIn(cell);
    if (figure) this.convention.observe(figure.digits);
  }

  /** `isTyped` is for a workbook's number, whose spelling is known. */
  read(cell: string, isTyped: boolean, warn: Warn): number | Rejected {
    const { digits = '', unit = '' } = isTyped ? { digits: cell } : (figureIn(cell) ?? {});
    if (this.spec.ifPlus && digits.startsWith('+')) return new Rejected(cell, this.spec.ifPlus);
    // A spreadsheet shows 15 digits, and so hides a sum's imprecision.
    const value = isTyped
      ? Number(Number(cell).toPrecision(15))
      : this.convention.read(digits, (both) => this.assume(both, warn));
    if (value instanceof Rejected) return new Rejected(cell, value.issue);
    if (!this.isMoney) return this.count(value, cell, unit, warn);

    if (unit && !isCents(unit) && !isCurrency(unit)) return new Rejected(cell, NOT_NUMERIC);
    if (this.isInCents) warn(assumed('Was read as cents, as its header says'));
    if (!this.isInCents && !isCents(unit)) return this.amount(value, cell, unit, warn);
    // A sign such as 0.99¢ is usually a mistake for 99¢.
    if (!Number.isInteger(value))
      return new Rejected(cell, { ...NOT_NUMERIC, msg: 'Must be a whole number of cents' });
    return fromHundredths(value);
  }

  private assume(readings: Record<DecimalMark, number>, warn: Warn): DecimalMark | undefined {
    const whole = (['POINT', 'COMMA'] as const).filter((mark) => Number.isInteger(readings[mark]));
    const mark = this.markElsewhere ?? (!this.isMoney && whole.length === 1 ? whole[0] : undefined);
    if (!mark) return undefined;
    const reason = this.markElsewhere ? "as the file's other numbers are" : 'which makes it a whole number';
    const example = mark === 'POINT' ? '1,800 as 1800' : '1.800 as 1800';
    warn(
      this.convention.settling(
        assumed(
          `Was read with a decimal ${mark.toLowerCase()} (${example}), ${reason}. If that is wrong, ${this.convention.hint}`,
        ),
      ),
    );
    return mark;
  }

  private count(value: number, cell: string, unit: string, warn: Warn): number | Rejected {
    if (unit && !(this.spec.units ?? PIECES).test(unit)) {
      const msg =
        this.spec.units || isCurrency(unit)
          ? NOT_INT_TEXT.msg
          : `Must be a number of pieces, not of "${unit}"`;
      return new Rejected(cell, { ...NOT_INT_TEXT, msg });
    }
    if (this.isInBulk)
      warn(assumed('Was taken as it stands, though its header names another unit than pieces'));
    if (Number.isInteger(value) || !isNoise(value, Math.round(value))) return value;
    warn(NOISE);
    return Math.round(value);
  }

  private amount(value: number, cell: string, unit: string, warn: Warn): number | Rejected {
    const currency = unit && /^([A-Z]{3}|[$€£¥₹])$/.exec(unit)?.[0];
    // A sign and a code may well be the same currency.
    if (currency && (this.currency ??= currency) !== currency && this.currency.length === currency.length)
      warn(assumed('Is in another currency than the amounts above it, and was not converted'));

    const issue = moneyIssue(value);
    if (issue?.type !== 'decimal_max_places') return value;
    const rounded = toCents(value);
    if (isNoise(value, rounded) || this.options.round) {
      warn(isNoise(value, rounded) ? NOISE : ROUNDED);
      return rounded;
    }
    // 1.299 may be meant as 1299, and rounding would hide that.
    const couldBeThousands = !this.options.decimal && /^[1-9][.,]\d{3}$/.test(figureIn(cell)?.digits ?? '');
    const remedy = couldBeThousands
      ? ''
      : `. To make it ${rounded.toFixed(2)}, set the round option (--round)`;
    return new Rejected(cell, settledBy({ ...issue, msg: issue.msg + remedy }, 'round', ['true']));
  }
}
