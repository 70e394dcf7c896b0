import type { Stamps } from '../../../db/records.js';
import type { Pages, Scratch, SeenKeys } from '../../../db/scratch.js';
import type { Draft } from '../../records/importer.js';
import type { Outcome } from './tally.js';

/** A stored record, as it was when the plan was made. */
export type Sighting = [id: string, version: number];

/** What is to become of one record that has no problems. */
export interface Step<Entity> {
  row: number;
  outcome: Outcome;
  before?: Entity;
  /** Absent where there is nothing to save. */
  after?: Entity;
  mustSave?: boolean;
  /** For another look at a stored record. */
  draft?: Draft;
  seen?: Sighting;
  identity?: string;
}

/** An import's steps, on disk, in pages that follow the file. */
export class Plan<Entity extends Stamps> {
  pageCount = 0;
  hasWork = false;
  /** Of the stored records that are to be locked. */
  readonly sightings: SeenKeys;
  private readonly working: Pages<Step<Entity>>;
  // Steps with nothing to save are read again only if their records have moved.
  private readonly resting: Pages<Step<Entity>>;
  private readonly restingSightings: Pages<Sighting>;

  constructor(scratch: Scratch) {
    this.sightings = scratch.keys();
    this.working = scratch.pages();
    this.resting = scratch.pages();
    this.restingSightings = scratch.pages();
  }

  addPage(steps: Step<Entity>[]): void {
    const page = this.pageCount++;
    const resting = steps.filter(({ after }) => !after);
    this.setWork(
      page,
      steps.filter(({ after }) => after),
    );
    this.resting.set(page, resting);
    this.restingSightings.set(
      page,
      resting.map(({ seen }) => seen as Sighting),
    );
  }

  workOn = (page: number) => this.working.get(page);
  restingOn = (page: number) => this.restingSightings.get(page);

  /** Puts resting steps among those that are looked at under the lock. */
  wake(page: number, ids: Set<string>): void {
    const woken = this.resting.get(page).filter(({ seen }) => seen && ids.has(seen[0]));
    this.setWork(
      page,
      [...this.workOn(page), ...woken].sort((a, b) => a.row - b.row),
    );
  }

  private setWork(page: number, steps: Step<Entity>[]): void {
    this.hasWork ||= steps.length > 0;
    this.working.set(page, steps);
    this.sightings.add(steps.flatMap(({ seen }) => (seen ? [seen] : [])));
  }
}
