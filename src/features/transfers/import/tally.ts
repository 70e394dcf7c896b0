import { MAX_PROBLEMS, type Problem } from '../../../validation/problem.js';
import type { FieldChange } from '../../records/field-changes.js';

const MAX_PREVIEW = 100;

export interface PreviewEntry {
  row: number;
  action: 'CREATED' | 'UPDATED';
  name: string;
  fields: FieldChange[];
}

/** `unmatched` is a new record that the file has too few columns for. */
export type Outcome = 'created' | 'changed' | 'unchanged' | 'skipped' | 'unmatched';

export const byRow = (a: Problem, b: Problem) => Number(a.loc[1]) - Number(b.loc[1]);

/** What becomes of a file's records. */
export class Tally {
  readonly preview: PreviewEntry[] = [];

  constructor(
    /** `strangers` are all that the file could neither find nor create, whether or not they have problems of their own. */
    readonly counts = { created: 0, changed: 0, unchanged: 0, skipped: 0, unmatched: 0, strangers: 0 },
    public problems: Problem[] = [],
  ) {}

  get matched(): number {
    return this.counts.changed + this.counts.unchanged;
  }

  get hasFaults(): boolean {
    return this.counts.skipped + this.counts.unmatched > 0;
  }

  get wantsPreview(): boolean {
    return this.preview.length < MAX_PREVIEW;
  }

  /** A record's rows may lie far apart, so problems do not arrive in order. */
  add(outcome: Outcome, problems: Problem[]): void {
    this.counts[outcome]++;
    if (problems.length === 0) return;
    const last = this.problems[MAX_PROBLEMS - 1];
    const wanted = last ? problems.filter((problem) => byRow(problem, last) < 0) : problems;
    if (wanted.length > 0) this.problems = [...this.problems, ...wanted].sort(byRow).slice(0, MAX_PROBLEMS);
  }

  withoutPreview(): Tally {
    return new Tally({ ...this.counts }, this.problems);
  }
}
