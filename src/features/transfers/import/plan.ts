import type { Stamps } from '../../../db/records.js';
import type { Pages, Scratch, SeenKeys } from '../../../db/scratch.js';
import type { Draft } from '../../records/importer.js';
import type { Outcome } from './tally.js';

/** A stored record, as it was when the plan was made. */
export type Sighting = [id: string, version: number, identity: string];

/** What is to become of one record that has no problems. */
export interface Step<Entity> {
  row: number;
  outcome: Outcome;
  seen?: Sighting;
  before?: Entity;
  /** Absent where there is nothing to save. */
  after?: Entity;
  mustSave?: boolean;
  /** A step that is read from the plan has it only with `mustSave`. */
  draft?: Draft;
  /** Of its draft on its page. */
  place?: number;
}

type Resting = [row: number, place: number, seen: Sighting];

/** A record has all its fields, with null for an empty one, so none is lost by this. */
function differingFields<Entity extends object>(before: Entity, after: Entity): Entity {
  const fields: Partial<Entity> = {};
  for (const field in after) if (after[field] !== before[field]) fields[field] = after[field];
  return fields as Entity;
}

/** An import's steps, on disk, in pages that follow the file. It is read under the lock, so it keeps that part small. */
export class Plan<Entity extends Stamps> {
  pageCount = 0;
  hasWork = false;
  /** The ids and versions of the stored records that are to be locked. */
  readonly targets: SeenKeys;
  private readonly working: Pages<Step<Entity>>;
  private readonly resting: Pages<Resting>;
  /** Each page's first new record. Its new records are kept as their differences from that. */
  private readonly models: Pages<Entity>;
  private readonly drafts: Pages<Draft>;

  constructor(scratch: Scratch) {
    this.targets = scratch.keys();
    this.working = scratch.pages();
    this.resting = scratch.pages();
    this.models = scratch.pages();
    this.drafts = scratch.pages();
  }

  addPage(steps: Step<Entity>[]): void {
    const page = this.pageCount++;
    const drafts: Draft[] = [];
    const resting: Resting[] = [];
    const working: Step<Entity>[] = [];
    const model = steps.find(({ before, after }) => after && !before)?.after;
    for (const { row, outcome, seen, before, after, mustSave, draft } of steps) {
      const place = seen && drafts.push(draft as Draft) - 1;
      if (!after) resting.push([row, place as number, seen as Sighting]);
      else {
        const fields = differingFields(before ?? (model as Entity), after);
        working.push({
          row,
          outcome,
          seen,
          before,
          after: fields,
          mustSave,
          draft: mustSave ? draft : undefined,
          place,
        });
      }
    }
    this.models.set(page, model ? [model] : []);
    this.drafts.setApart(page, drafts);
    this.resting.set(page, resting);
    this.setWork(page, working);
  }

  workOn(page: number): Step<Entity>[] {
    const steps = this.working.get(page);
    const [model] = this.models.get(page);
    for (const step of steps) if (step.after) step.after = { ...(step.before ?? model), ...step.after };
    return steps;
  }

  /** The steps that have nothing to save. */
  restingOn = (page: number): Step<Entity>[] =>
    this.resting.get(page).map(([row, place, seen]) => ({ row, outcome: 'unchanged', seen, place }));

  draftsOf = (page: number, steps: Step<Entity>[]) =>
    this.drafts.pick(
      page,
      steps.map(({ place }) => place as number),
    );

  /** Puts resting steps among those that are looked at under the lock. */
  wake(page: number, steps: Step<Entity>[]): void {
    this.setWork(
      page,
      [...this.working.get(page), ...steps].sort((a, b) => a.row - b.row),
    );
  }

  private setWork(page: number, steps: Step<Entity>[]): void {
    this.hasWork ||= steps.length > 0;
    this.working.set(page, steps);
    this.targets.add(steps.flatMap(({ seen }): [string, number][] => (seen ? [[seen[0], seen[1]]] : [])));
  }
}
