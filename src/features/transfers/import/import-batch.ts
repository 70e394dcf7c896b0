import { isDeepStrictEqual } from 'node:util';
import type { Draft, Importer, ImportKey } from '../../records/importer.js';
import type { Sheet } from '../../../sheets/sheet.js';
import { isOwnId } from '../../../db/ids.js';
import type { Stamps } from '../../../db/records.js';
import type { Scratch } from '../../../db/scratch.js';
import type { ChangeSet } from '../../records/change-set.js';
import type { Edit } from '../../records/record-kind.js';
import { check } from '../../../validation/check.js';
import { TEXT } from '../../../validation/leaf.js';
import {
  MISSING,
  onePerPlace,
  pathOf,
  type Problem,
  problemAt,
  TAKEN,
  valueError,
} from '../../../validation/problem.js';
import { shapeOf } from '../../../validation/shape.js';

export interface ImportRun<Entity extends Stamps> {
  importer: Importer<Entity>;
  sheet: Sheet;
  scratch: Scratch;
  /** False when the file lacks a required column, and so can only update. */
  canCreate: boolean;
}

/** `unmatched` is a new record that the file has too few columns for. */
export type Outcome = 'created' | 'updated' | 'unmatched' | Problem[];

interface KeyedDraft {
  draft: Draft;
  /** In the order of the keys; undefined where the row has none. */
  values: (string | undefined)[];
}

const ID_KEY: ImportKey = { field: 'id', column: 'id', keyOf: (id) => id.toLowerCase(), identifies: true };
const MAX_KEY_LENGTH = 255;

const isUsable = (text: string) => text.length <= MAX_KEY_LENGTH && !TEXT.issueWith(text);

const storedKey = (key: ImportKey, record: Stamps) =>
  key.keyOf(record[(key.storedAs ?? key.field) as 'id'] ?? '');

function keyValue(key: ImportKey, draft: Draft): string | undefined {
  const text = draft.keys[key.field];
  if (!text || !isUsable(text)) return undefined;
  const value = key.keyOf(text.normalize('NFC'));
  return key !== ID_KEY || isOwnId(value) ? value : undefined;
}

/** Moves problems from inside the input to `["row", N, field]`, one per place. */
function onRows(problems: Problem[], draft: Draft): Problem[] {
  const located = problems.map((problem): Problem => {
    const [field = '', ...inside] = problem.loc;
    const place = draft.locate?.(problem.loc);
    const loc = ['row', ...(place ?? [draft.row, field])];
    if (problem.input === null) return problemAt(loc, MISSING);
    return {
      ...problem,
      loc,
      msg: place || inside.length === 0 ? problem.msg : `${problem.msg} (at ${pathOf(problem.loc)})`,
    };
  });
  return onePerPlace(located);
}

/** Checks and stores a batch of drafts in a few statements. */
export class ImportBatch<Entity extends Stamps> {
  private readonly keys: ImportKey[];
  private readonly owners: Map<string, Entity>[] = [];
  private readonly edits: Edit<Entity>[] = [];

  constructor(private readonly run: ImportRun<Entity>) {
    this.keys = [ID_KEY, ...run.importer.keys];
  }

  async store(changes: ChangeSet, drafts: Draft[]): Promise<Outcome[]> {
    const { importer } = this.run;
    const keyed = drafts.map((draft) => ({ draft, values: this.keys.map((key) => keyValue(key, draft)) }));
    for (const [index, key] of this.keys.entries()) {
      const wanted = keyed.flatMap(({ values }) => values[index] ?? []);
      const records = await importer.lock(changes.tx, key.column, wanted);
      this.owners.push(new Map(records.map((record) => [storedKey(key, record), record])));
    }
    const outcomes: Outcome[] = [];
    for (const each of keyed) outcomes.push(await this.judge(each));
    await importer.save(changes, this.edits);
    return outcomes;
  }

  private async judge({ draft, values }: KeyedDraft): Promise<Outcome> {
    const { importer, sheet, canCreate } = this.run;
    if (draft.problems.length > 0) return draft.problems;
    const holders = values.map((value, index) =>
      value === undefined ? undefined : this.owners[index]?.get(value),
    );
    const stored = holders.find((holder, index) => holder && this.keys[index]?.identifies);
    if (!stored && !canCreate) return 'unmatched';

    const input = stored && importer.complete ? importer.complete(draft.input, stored, sheet) : draft.input;
    const { valid, problems } = check(shapeOf(stored ? importer.updateInput : importer.createInput), input, {
      stored,
    });
    problems.push(...this.keyProblems({ draft, values }, holders, stored));
    if (problems.length > 0) return onRows(problems, draft);

    // A record exported by another Stockroom keeps its id, so that importing the file again finds it.
    const record = await importer.apply(stored ?? importer.blank(values[0]), valid as never, draft);
    if (Array.isArray(record)) return onRows(record, draft);
    if (!stored) this.edits.push({ after: record });
    else if (!isDeepStrictEqual(record, stored)) this.change(stored, record);
    return stored ? 'updated' : 'created';
  }

  /** Keys that the record gives up are free for later rows, as they would be in a later batch. */
  private change(stored: Entity, record: Entity): void {
    this.edits.push({ before: stored, after: record });
    this.keys.forEach((key, index) => {
      const [before, after] = [stored, record].map((entity) => storedKey(key, entity));
      if (before !== after) this.owners[index]?.delete(before as string);
    });
  }

  private keyProblems(
    { draft, values }: KeyedDraft,
    holders: (Entity | undefined)[],
    stored: Entity | undefined,
  ): Problem[] {
    const { scratch } = this.run;
    const repeats = (row: number, what: string) => ({
      type: 'unique',
      msg: `Row ${draft.row} ${what} as row ${row}`,
      ctx: { first_row: row },
    });
    const problems = this.keys.flatMap(({ field }, index) => {
      const text = draft.keys[field];
      if (text && index > 0 && !isUsable(text))
        return problemAt([field], valueError(`Must be text of at most ${MAX_KEY_LENGTH} characters`), text);
      const value = values[index];
      if (value === undefined) return [];
      const earlier = scratch.earlierRowWith(`${index}${value}`, draft.row);
      if (earlier !== undefined) return problemAt([field], repeats(earlier, `has the same ${field}`), text);
      return holders[index] && holders[index].id !== stored?.id ? problemAt([field], TAKEN, text) : [];
    });
    // Two rows can also reach one record by different keys.
    const earlier =
      stored && problems.length === 0 ? scratch.earlierRowWith(`0${stored.id}`, draft.row) : undefined;
    if (earlier === undefined) return problems;
    const { field } = this.keys[holders.indexOf(stored)] as ImportKey;
    return [problemAt([field], repeats(earlier, 'names the same record'), draft.keys[field])];
  }
}
