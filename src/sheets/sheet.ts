import { refuseIfAny } from '../errors.js';
import type { Issue } from '../validation/problem.js';
import { Column, type FileTraits } from './cells/column.js';
import type { Header, Table } from './find-header.js';
import type { ColumnSpec, Vocabulary } from './layout.js';
import { openTable } from './open-table.js';
import { isOwnExport, OWN_LAYOUT } from './own-export.js';
import { ParsedOnce } from './parsed-once.js';
import { RowCells } from './row-cells.js';
import { type ColumnProfile, Profile } from './rows/profile.js';
import { screen } from './rows/screen.js';
import type { SheetOptions } from './sheet-options.js';
import type { Source } from './source.js';
import type { OnBytes, SheetRecord } from './table.js';
import { assumed, Warnings } from './warnings.js';

export type { SheetOptions };

/** A CSV file or a workbook's sheet, whose columns are known by field. `survey` it once, then read its `cells`. */
export class Sheet {
  /** Called on each pass over the file. */
  onProgress: OnBytes | undefined;
  readonly header: Header;
  private readonly fields = new Map<string, Column[]>();
  private readonly profile: Profile;
  private readonly parsed: ParsedOnce;
  private readonly resources: { close(): void }[] = [];

  private constructor(
    private readonly table: Table,
    private readonly traits: FileTraits,
    readonly warnings: Warnings,
  ) {
    this.header = table.header;
    this.parsed = this.keep(new ParsedOnce(table));
    this.profile = new Profile(this.header.cells);
    for (const [field, positions] of this.header.positions) this.assign(field, positions);
  }

  static async open(source: Source, vocabulary: Vocabulary, options: SheetOptions): Promise<Sheet> {
    const warnings = new Warnings();
    const table = await openTable(source, vocabulary, options, warnings);
    if (table.header.problems.length > 0) table.close?.();
    refuseIfAny(table.header.problems);
    const traits = { options, isCsv: table.delimiter !== undefined, isOurs: isOwnExport(table, vocabulary) };
    return new Sheet(table, traits, warnings);
  }

  /** Ties something that reading needs to the life of this sheet. */
  keep<Resource extends { close(): void }>(resource: Resource): Resource {
    this.resources.push(resource);
    return resource;
  }

  close(): void {
    this.table.close?.();
    for (const resource of this.resources.splice(0)) resource.close();
  }

  /** The program that wrote the file, where it is known. */
  get layout(): string | null {
    return this.header.layout?.name ?? (this.traits.isOurs === 'yes' ? OWN_LAYOUT : null);
  }

  /** Every column, from left to right. The field of one that is not read is null. */
  get columns(): { header: string; field: string | null }[] {
    const fields = [...this.fields].flatMap(([field, columns]) =>
      columns.map(({ position }) => [position, field] as const),
    );
    const byPosition = new Map(fields.reverse());
    const lastFilled = this.profile.columns.findLastIndex(({ hasValues }) => hasValues);
    const readable = this.traits.isCsv ? this.header.cells.length : Infinity;
    const width = Math.max(this.profile.namedWidth, Math.min(lastFilled + 1, readable));
    return Array.from({ length: width }, (_, position) => ({
      header: this.titleOf(position),
      field: byPosition.get(position) ?? null,
    }));
  }

  get ignoredColumns(): string[] {
    return this.columns.flatMap(({ header, field }, position) =>
      !field && (this.header.cells[position] || this.profile.of(position).hasValues) ? header : [],
    );
  }

  has(field: string): boolean {
    return this.fields.has(field);
  }

  /** The fields for which the file has none of the columns that could give them. */
  lacking(sources: Record<string, string[]>): string[] {
    return Object.entries(sources).flatMap(([field, columns]) =>
      columns.some((column) => this.has(column)) ? [] : field,
    );
  }

  ignore(...fields: string[]): void {
    for (const field of fields) this.fields.delete(field);
  }

  /** Reads a field from these columns. */
  assign(field: string, positions: number[]): void {
    const { specs, cells, layout } = this.header;
    const toColumn = (position: number) =>
      new Column(
        position,
        cells[position] ?? '',
        specs[field] as ColumnSpec,
        layout?.cells?.[field],
        this.traits,
      );
    if (positions.length > 0) this.fields.set(field, positions.map(toColumn));
  }

  /** Reads `field` from the columns of `from` too. */
  share(from: string, field: string): void {
    this.assign(field, this.fields.get(from)?.map(({ position }) => position) ?? []);
  }

  /** What the survey saw in a field's column, unless `map` or a layout has settled what that column is. */
  guessed(field: string): (ColumnProfile & { header: string }) | undefined {
    const column = this.fields.get(field)?.[0];
    if (!column || this.header.mapped.has(field) || this.header.layout?.names?.[field]) return undefined;
    return { header: column.header, ...this.profile.of(column.position) };
  }

  warnOfColumn(field: string, issue: Issue): void {
    this.warnings.add(['row', this.header.row, field], issue);
  }

  /** A first pass, which finds broken quoting and what the columns are like. `visit` sees every row once. */
  async survey(visit?: (row: SheetRecord) => void): Promise<void> {
    const columns = this.used;
    const pass = async () => {
      for await (const batch of this.rows()) {
        for (const row of batch) {
          if (row.number <= this.profile.lastRow) continue;
          this.profile.observe(row);
          for (const column of columns) column.observe(row);
          visit?.(row);
        }
      }
    };
    await pass().catch((error: unknown) => {
      if (!this.table.relax?.(error)) throw error;
      return pass();
    });
    const marks = new Set(columns.flatMap(({ numbers }) => numbers?.convention.shown ?? []));
    for (const { numbers } of marks.size === 1 ? columns : []) if (numbers) [numbers.markElsewhere] = marks;
    this.warnOfRivals();
  }

  /** The rows that are records, in batches. A pass that `onlyLooks` warns of nothing. */
  async *cells({ onlyLooks = false } = {}): AsyncGenerator<RowCells[]> {
    const warnings = onlyLooks ? undefined : this.warnings;
    const judge = screen(this.table, this.profile, this.used, warnings);
    for await (const batch of this.rows()) {
      yield batch.flatMap((record) => {
        const verdict = judge(record);
        return verdict
          ? new RowCells(record, this.fields, verdict.fault ? undefined : warnings, verdict.fault)
          : [];
      });
    }
  }

  /** For `survey`: as written. Undefined where the file lacks the column, or the row ends before it. */
  text(row: SheetRecord, field: string): string | undefined {
    return this.fields.get(field)?.[0]?.text(row);
  }

  /** Those below the header that are not blank. */
  private rows(): AsyncIterable<SheetRecord[]> {
    return this.parsed.records((bytes) => this.onProgress?.(bytes));
  }

  private get used(): Column[] {
    return [...this.fields.values()].flat();
  }

  private titleOf(position: number): string {
    return this.header.cells[position] || `column ${position + 1}`;
  }

  private warnOfRivals(): void {
    const { rivals, positions } = this.header;
    for (const { field, position } of rivals.filter((rival) => this.profile.of(rival.position).hasValues)) {
      const [read, other] = [positions.get(field)?.[0] ?? 0, position].map((each) => this.titleOf(each));
      const msg = `Was read from "${read}", not from "${other}". To change that, use the map option (--map '#${position + 1}=${field}')`;
      this.warnOfColumn(field, assumed(msg));
    }
  }
}
