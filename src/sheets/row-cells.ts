import { type Issue, type Problem, problemAt } from '../validation/problem.js';
import { Rejected } from '../validation/rejected.js';
import { readJson } from './cells.js';
import type { CellValue, Column } from './cells/column.js';
import type { CleanRow } from './clean-row.js';
import type { SheetRecord } from './table.js';
import { dropped, type Warnings } from './warnings.js';

type Read<Value> = Value | null | undefined;

/**
 * One row's cells, by field. Null is an empty cell. Undefined is a cell that the file lacks, or one that cannot be
 * read, which then adds to the row's problems.
 */
export class RowCells {
  readonly number: number;
  private readonly problems: Problem[] = [];

  constructor(
    private readonly record: SheetRecord,
    private readonly columns: Map<string, Column[]>,
    /** Undefined for a pass that only looks. */
    private readonly warnings: Warnings | undefined,
    private readonly fault: Issue | undefined,
  ) {
    this.number = record.number;
  }

  /** What every row made from these cells starts with. Problems found later are added to it. */
  get start(): CleanRow {
    const { number, fault, problems } = this;
    return fault
      ? { number, problems: [problemAt(['row', number], fault)], isBroken: true }
      : { number, problems };
  }

  has(field: string): boolean {
    return this.columns.has(field);
  }

  headerOf(field: string, index = 0): string {
    return this.columns.get(field)?.[index]?.header ?? '';
  }

  /** As written, even if it is a placeholder or an error. */
  written(field: string): string {
    return this.columns.get(field)?.[0]?.text(this.record) ?? '';
  }

  private value(field: string, column = this.columns.get(field)?.[0]): CellValue {
    if (!column) return undefined;
    const { record } = this;
    return column.value(record, (issue) => this.warn(field, issue, record.cells[column.position]?.trim()));
  }

  /** `reportAs` is the field that this one gives, where that is another. */
  text(field: string, reportAs = field): Read<string> {
    return this.accepted(reportAs, this.value(field)) as Read<string>;
  }

  figure(field: string): Read<number> {
    return this.accepted(field, this.value(field)) as Read<number>;
  }

  flag(field: string): boolean | undefined {
    return (this.accepted(field, this.value(field)) as Read<boolean>) ?? undefined;
  }

  json(field: string): unknown {
    const text = this.text(field);
    return text ? this.accepted(field, readJson(text)) : text;
  }

  /** A value for each of the field's columns. */
  each<Value extends string | number | boolean>(field: string): Read<Value>[] {
    const columns = this.columns.get(field) ?? [];
    return columns.map((column) => this.accepted(field, this.value(field, column)) as Read<Value>);
  }

  /**
   * The first that is filled of the field's columns. A cell that cannot be read, or in which `issueWith` finds a
   * fault, is passed over with a warning: for a field that is not worth losing the record over.
   */
  ifReadable(field: string, issueWith?: (text: string) => Issue | undefined): Read<string> {
    let found: null | undefined;
    let isPassedOver = false;
    for (const column of this.columns.get(field) ?? []) {
      const value = this.value(field, column) as Read<string> | Rejected;
      const issue = value instanceof Rejected ? value.issue : value ? issueWith?.(value) : undefined;
      if (issue) this.warn(field, dropped(`Was left out. ${issue.msg}`), column.text(this.record));
      else if (value) return value as string;
      isPassedOver ||= issue !== undefined;
      if (value === null) found = null;
    }
    return isPassedOver ? undefined : found;
  }

  /** Of the whole row, if there is no field. */
  warn(field: string | undefined, issue: Issue, input: unknown = field && this.written(field)): void {
    this.warnings?.add(['row', this.number, ...(field ? [field] : [])], issue, input || undefined);
  }

  refuse(field: string, issue: Issue, input: unknown = this.written(field)): undefined {
    const isSecret = this.columns.get(field)?.[0]?.spec.kind === 'secret';
    if (!this.problems.some(({ loc }) => loc[2] === field))
      this.problems.push(problemAt(['row', this.number, field], issue, isSecret ? undefined : input));
  }

  private accepted(field: string, value: unknown): unknown {
    return value instanceof Rejected ? this.refuse(field, value.issue as Issue, value.input) : value;
  }
}
