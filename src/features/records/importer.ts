import type { Stamps } from '../../db/records.js';
import type { Scratch } from '../../db/scratch.js';
import type { Store } from '../../db/store.js';
import type { SearchableTable } from '../../db/tables.js';
import type { UniqueField } from '../../db/unique.js';
import type { Loc, Problem } from '../../validation/problem.js';
import type { InputClass } from '../../validation/shape.js';
import type { Vocabulary } from '../../sheets/layout.js';
import type { CsvRecord } from '../../sheets/csv/records.js';
import type { Sheet } from '../../sheets/sheet.js';
import type { ChangeSet } from './change-set.js';
import type { Edit } from './record-kind.js';

/** What a file says about one record, before any rule has run. */
export interface Draft {
  row: number;
  /** Laid out like the mutation's input. Null is an empty cell. */
  input: Record<string, unknown>;
  /** The text of its id and of its unique fields, where it has them. */
  keys: Record<string, string | undefined>;
  /** Faults that leave nothing worth checking. */
  problems: Problem[];
  /** The row and field that a place in `input` came from, where that is not simply `row` and its first step. */
  locate?: (loc: Loc) => [row: number, field: string] | undefined;
}

export interface DraftReader {
  /** Sees every row in the first pass. */
  survey?(row: CsvRecord): void;
  /** Ignores the columns that the survey found no use for, and names the required fields without a column. */
  settle(): string[];
  drafts(): AsyncIterable<Draft[]>;
}

export interface ImportKey extends UniqueField {
  /** A row with this key updates the record that has it, rather than clashing with it. */
  identifies: boolean;
  /** The record's field, where the file has another name for it. */
  storedAs?: string;
}

/** All that the one import needs to know about a kind of record. */
export interface Importer<Entity extends Stamps> {
  table: SearchableTable;
  vocabulary: Vocabulary;
  /** After `id`, in order of precedence. */
  keys: ImportKey[];
  createInput: InputClass;
  updateInput: InputClass;
  reader(sheet: Sheet, scratch: Scratch): DraftReader;
  lock(tx: Store, column: string, keys: string[]): Promise<Entity[]>;
  blank(id: string | undefined): Entity;
  /** Fills in what the file leaves unsaid about a stored record. */
  complete?(input: Draft['input'], stored: Entity, sheet: Sheet): Draft['input'];
  /** `input` has passed the rules. Problems are located inside it. */
  apply(record: Entity, input: never, draft: Draft): Entity | Problem[] | Promise<Entity>;
  save(changes: ChangeSet, edits: Edit<Entity>[]): Promise<unknown>;
}
