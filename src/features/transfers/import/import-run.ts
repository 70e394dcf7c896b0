import type { Stamps } from '../../../db/records.js';
import { refuseIfAny } from '../../../errors.js';
import { MAX_PROBLEMS, onePerPlace, type Problem } from '../../../validation/problem.js';
import type { Draft, FileReading, ImportContext, Importer, Match, Verdict } from '../../records/importer.js';
import { onRow } from '../../records/row-problems.js';
import type { ImportReport } from './import-job.js';
import type { Sighting, Step } from './plan.js';
import { byRow, type Tally } from './tally.js';

export type Named = Stamps & { name: string };

/** One reading of a file: what making its plan and applying it have in common. */
export class ImportRun<Entity extends Named = Named> {
  constructor(
    readonly importer: Importer<Entity>,
    readonly reading: FileReading<Entity>,
    readonly context: ImportContext,
    readonly aborts: boolean,
  ) {}

  get missingColumns(): Problem[] {
    return this.reading.lacking.map((field) => {
      const msg = `Has no column: add one named "${field}", or choose one with the map option (--map 'Header=${field}')`;
      return this.explained(onRow(this.context.sheet.header.row, field, { type: 'missing', msg }));
    });
  }

  /** Counts a verdict. Gives its step, unless the record is left out. */
  settle(
    tally: Tally,
    { draft, stored }: Match<Entity, Draft>,
    verdict: Verdict<Entity>,
    keyProblems: Problem[] = [],
  ): Step<Entity> | undefined {
    const { after, mustSave, isUnmatched } = verdict;
    if (!after || keyProblems.length > 0) {
      const problems = onePerPlace([...verdict.problems, ...(isUnmatched ? [] : keyProblems)]);
      tally.add(
        isUnmatched && problems.length === 0 ? 'unmatched' : 'skipped',
        problems.map((problem) => this.explained(problem)),
      );
      tally.counts.strangers += Number(isUnmatched ?? false);
      return undefined;
    }
    for (const warning of verdict.warnings ?? [])
      this.context.sheet.warnings.add(warning.loc, warning, warning.input);
    const { row } = draft;
    const outcome = !stored
      ? 'created'
      : this.importer.changes(stored, after).length > 0
        ? 'changed'
        : 'unchanged';
    tally.add(outcome, []);
    const seen: Sighting | undefined = stored && [
      stored.id,
      stored.version,
      this.importer.identityOf(stored),
    ];
    if (outcome === 'unchanged' && !mustSave) return { row, outcome, seen, draft };
    return { row, outcome, seen, draft, before: stored, after, mustSave: mustSave || undefined };
  }

  show(tally: Tally, { row, outcome, before, after }: Step<Entity>): void {
    if (!tally.wantsPreview || !after || outcome === 'unchanged') return;
    const fields = this.importer.changes(before, after);
    tally.preview.push({ row, action: before ? 'UPDATED' : 'CREATED', name: after.name, fields });
  }

  /** Throws where the faults refuse the whole file. */
  reportOf(tally: Tally): ImportReport {
    const { sheet } = this.context;
    const { created, unchanged, skipped, unmatched, strangers } = tally.counts;
    const { layout, columns, ignoredColumns } = sheet;
    // A file that lacks a column and matches no record is of no use at all, so there is nothing to skip to.
    const isUseless = strangers > 0 && tally.matched === 0;
    const lacksColumns = unmatched > 0 || (isUseless && ignoredColumns.length > 0);
    const problems = [...(lacksColumns ? this.missingColumns : []), ...tally.problems]
      .sort(byRow)
      .slice(0, MAX_PROBLEMS);
    if (this.aborts || isUseless) refuseIfAny(problems, 'BAD_USER_INPUT');
    return {
      created,
      updated: tally.matched,
      unchanged,
      skipped: skipped + unmatched,
      problems,
      warnings: sheet.warnings.list(),
      preview: tally.preview,
      layout,
      columns,
      ignoredColumns,
      changeSetId: null,
    };
  }

  private explained(problem: Problem): Problem {
    return this.importer.explain?.(problem) ?? problem;
  }
}
