import type { Stamps } from '../../db/records.js';
import type { Scratch } from '../../db/scratch.js';
import type { Store } from '../../db/store.js';
import type { SearchableTable } from '../../db/tables.js';
import type { UniqueField } from '../../db/unique.js';
import type { Vocabulary } from '../../sheets/layout.js';
import type { Sheet } from '../../sheets/sheet.js';
import type { Problem } from '../../validation/problem.js';
import type { StoreRules } from '../../validation/store-rules.js';
import type { ChangeSet } from './change-set.js';
import type { FieldChange } from './field-changes.js';
import type { Edit } from './record-kind.js';

/** What a file says about one record, before any rule has run. Plain JSON, so that it can wait on disk. */
export interface Draft {
  row: number;
}

/** A unique value that a draft gives its record. */
export interface KeyClaim {
  /** Where a problem with it is reported. */
  field: string;
  /** From `claimKey`. */
  key: string;
  text: string | undefined;
  /** The stored record that has it. */
  holderId?: string;
}

export interface Match<Entity, Said extends Draft> {
  draft: Said;
  /** Absent for a new record. */
  stored?: Entity;
  /** One for the record's id comes last. */
  claims?: KeyClaim[];
}

export interface Verdict<Entity> {
  /** The record as it is to be. Absent if there are problems. */
  after?: Entity;
  /** Each at `["row", N, field]`, as the warnings are. */
  problems: Problem[];
  warnings?: Problem[];
  /** It would be a new record, and the file has too few columns for that. */
  isUnmatched?: boolean;
  /** Something is to be saved even if the record stays as it is. */
  mustSave?: boolean;
}

export interface ImportContext {
  sheet: Sheet;
  scratch: Scratch;
  rules: StoreRules;
  options: { missingVariants?: 'KEEP' | 'REMOVE'; merge?: boolean };
  /** False once it is certain that nothing will be stored. */
  willStore: boolean;
}

/** One file's records. */
export interface FileReading<Entity, Said extends Draft = Draft> {
  /** The fields that a new record needs and the file has no column for. */
  lacking: string[];
  /** In batches, in the order of the file. All that it says of a record is in one draft. */
  matches(db: Store): AsyncIterable<Match<Entity, Said>[]>;
  /** Runs again, under the lock, for a record that has moved. Keeps slow work in the draft for that. */
  judge(db: Store, matches: Match<Entity, Said>[]): Promise<Verdict<Entity>[]>;
  /** `drafts` are those of the verdicts that said `mustSave`. */
  save(
    changes: ChangeSet,
    edits: Edit<Entity>[],
    drafts: (Edit<Entity> & { draft: Said })[],
  ): Promise<unknown>;
}

/** All that the one import needs to know about a kind of record. */
export interface Importer<Entity extends Stamps, Said extends Draft = Draft> {
  table: SearchableTable;
  vocabulary: Vocabulary;
  uniqueFields: UniqueField[];
  /** The columns by which a row can name a stored record. */
  namingColumns: string[];
  read(context: ImportContext): Promise<FileReading<Entity, Said>>;
  lock(tx: Store, ids: string[]): Promise<Entity[]>;
  /** All that a row could have found it by. If that changes, the file must be matched again. */
  identityOf(record: Entity): string;
  /** Without `before`, the values that a new record starts with. */
  changes(before: Entity | undefined, after: Entity): FieldChange[];
  /** Gives a problem its final wording. */
  explain?: (problem: Problem) => Problem;
}

/** The store has changed in a way that may give rows other records, so the plan must be made again. */
export class StalePlan extends Error {}
