import { valueError } from '../../validation/problem.js';
import { Rejected } from '../../validation/rejected.js';
import { readFlag } from '../cells.js';
import { unguard } from '../csv/formula-guard.js';
import { DATE_SPELLINGS, type DateOrder } from '../dates.js';
import type { ColumnSpec, Correction } from '../layout.js';
import type { SheetOptions } from '../sheet-options.js';
import type { CellType, SheetRecord } from '../table.js';
import { assumed, type Warn } from '../warnings.js';
import { readCode, readEmail } from './codes.js';
import { Convention } from './convention.js';
import { NumberReader } from './number-reader.js';
import { isPlaceholder, isSpreadsheetError, spreadsheetError } from './placeholders.js';

export type CellValue = string | number | boolean | Rejected | null | undefined;

/** What all of a file's columns share. */
export interface FileTraits {
  options: SheetOptions;
  isCsv: boolean;
  /** Whether it is our own export, whose text is exactly what was stored, however it looks. */
  isOurs: 'no' | 'perhaps' | 'yes';
}

const TEXT_KINDS = ['text', 'code', 'email'];
const NO_BREAK_SPACE = /[\u00a0\u202f]/g;
const PLACEHOLDER = { type: 'placeholder', msg: 'Stands for no value, and was read as an empty cell' };
const KEPT = assumed("Was kept as text, because the file looks like this program's own export");
const NOT_A_NUMBER = valueError('Is a date, not a number. Format the column as numbers, and enter it again');

export const UNHEARD: Warn = () => undefined;

/** Reads the cells of one column. */
export class Column {
  readonly numbers: NumberReader | undefined;
  private readonly dates: Convention<DateOrder, string> | undefined;
  private readonly isText: boolean;
  /** A no-break space looks like any other, but would make a name, code or option another one. */
  private readonly hasPlainSpaces: boolean;

  constructor(
    readonly position: number,
    readonly header: string,
    readonly spec: ColumnSpec,
    private readonly correct: Correction | undefined,
    private readonly file: FileTraits,
  ) {
    const { kind } = spec;
    this.isText = TEXT_KINDS.includes(kind);
    this.hasPlainSpaces =
      file.isOurs === 'no' && (kind === 'code' || Boolean(spec.isLabel ?? spec.standsAlone));
    if (kind === 'integer' || kind === 'money') this.numbers = new NumberReader(spec, header, file.options);
    if (kind === 'date') this.dates = new Convention(DATE_SPELLINGS, file.options.dateOrder);
  }

  observe(record: SheetRecord): void {
    if (!record.types?.[this.position]) (this.numbers ?? this.dates)?.observe(this.text(record) ?? '');
  }

  /** Undefined where a CSV row ends before it. */
  text({ cells }: SheetRecord, warn = UNHEARD): string | undefined {
    const { isCsv } = this.file;
    const cell = cells[this.position] ?? (isCsv ? undefined : '');
    if (cell === undefined || this.spec.kind === 'secret') return cell;
    const trimmed = isCsv ? unguard(cell.trim()) : cell.trim();
    const text = this.hasPlainSpaces ? trimmed.replace(NO_BREAK_SPACE, ' ') : trimmed;
    return this.correct ? this.correct(text, warn) : text;
  }

  /** Null for an empty cell, and a `Rejected` for one that cannot be read. */
  value(record: SheetRecord, warn: Warn): CellValue {
    const text = this.text(record, warn);
    if (!text) return text === undefined ? undefined : null;
    const type = record.types?.[this.position];
    if (type === 'error') return new Rejected(text, spreadsheetError(text));
    if (this.spec.kind === 'secret') return text;

    const isError = isSpreadsheetError(text);
    if (!isError && !isPlaceholder(text, this.isText)) return this.read(text, type, warn);
    if (this.isText && this.file.isOurs !== 'no') {
      // An edited export may have gained an error since.
      if (isError || this.file.isOurs === 'perhaps') warn(KEPT);
      return text;
    }
    if (isError) return new Rejected(text, spreadsheetError(text));
    warn(PLACEHOLDER);
    return null;
  }

  private read(text: string, type: CellType | undefined, warn: Warn): CellValue {
    const { kind } = this.spec;
    if (this.numbers) {
      if (type === 'date') return new Rejected(text, NOT_A_NUMBER);
      return this.numbers.read(text, type === 'number' && Number.isFinite(Number(text)), warn);
    }
    if (this.dates) return this.dates.read(type === 'number' ? text.replace(/\.\d+$/, '') : text);
    if (kind === 'flag') return readFlag(text);
    if (kind === 'email') return readEmail(text, warn);
    // A spreadsheet shows 15 digits, and so hides a sum's imprecision.
    const shown =
      type === 'number' && text.includes('.') ? String(Number(Number(text).toPrecision(15))) : text;
    if (kind === 'code') return readCode(shown, type, warn);
    if (type === 'date') warn(assumed('Is a date in the workbook, and was read as year-month-day'));
    return shown;
  }
}
