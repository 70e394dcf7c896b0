import type { Claim } from '../../../db/once.js';
import type { Sheet, SheetOptions } from '../../../sheets/sheet.js';
import type { Source } from '../../../sheets/source.js';
import type { Problem } from '../../../validation/problem.js';
import type { StoreRules } from '../../../validation/store-rules.js';
import type { Actor } from '../../records/actor.js';
import type { ImportContext } from '../../records/importer.js';
import type { PreviewEntry } from './tally.js';

export type RecordKind = 'users' | 'products';

export type ImportOptions = Omit<SheetOptions, 'maxWorkbookBytes'> &
  ImportContext['options'] & { onError: 'ABORT' | 'SKIP'; dryRun: boolean };

export interface ImportRequest {
  kind: RecordKind;
  source: Source;
  options: ImportOptions;
  actor: Actor;
  claim?: Claim;
}

/** Plain data, so that it can be sent to a thread. */
export interface ImportJob extends ImportRequest {
  rules: StoreRules;
  maxWorkbookBytes: number;
}

/** How a file was understood. A refusal carries this too, once the header has been read. */
export type FileFacts = Pick<Sheet, 'layout' | 'columns'>;

export interface ImportReport extends FileFacts {
  created: number;
  updated: number;
  unchanged: number;
  skipped: number;
  problems: Problem[];
  warnings: Problem[];
  preview: PreviewEntry[];
  ignoredColumns: string[];
  changeSetId: string | null;
}

/** `done` is the bytes of the current pass over the file, or while storing the share of the plan. */
export type Progress = (stage: 'reading' | 'checking' | 'storing', done: number) => void;
