import { sql } from 'kysely';
import { HORIZON } from '../../db/log-order.js';
import type { Store } from '../../db/store.js';
import { kindBits, kindCode, type RecordKindName } from '../records/log-entry.js';
import { startOf, toChange, toChangeSet } from './history.rows.js';
import type { Change, ChangeSet } from './history.type.js';

/** The changes after one position, up to and including another. */
export interface Span {
  after: number;
  through: number;
  kinds?: RecordKindName[] | null;
  recordId?: string | null;
}

export interface Slice {
  limit: number;
  skip?: number;
  backwards?: boolean;
}

export const UNEXPIRED = sql<boolean>`position > ${HORIZON}`;

// A follower of one record reads a stretch this short whole, rather than all of that record's history each time.
const SHORT_SPAN = 100;

const POSITION = sql<number>`position - count + ordinal`;

const ofKinds = (kinds: Span['kinds']) =>
  kinds ? sql<boolean>`kind in (${sql.join([-1, ...kinds.map(kindCode)])})` : sql<boolean>`true`;

/** The sets with a change in the span. Both ends bound the index: the last is the set that holds `through`. */
function setsIn(db: Store, { after, through, kinds }: Span) {
  return db.sql
    .selectFrom('change_sets')
    .where('position', '>', after)
    .where(
      'position',
      '<=',
      sql<number>`(select min(position) from change_sets where position >= ${through})`,
    )
    .$if(kinds != null, (query) => query.where(sql<boolean>`kinds & ${kindBits(kinds ?? [])} <> 0`));
}

/** Sorts all that match, so it is for conditions that leave few. */
function joinedChanges(db: Store, { after, through, kinds, recordId }: Span) {
  return db.sql
    .selectFrom('changes')
    .innerJoin('change_sets', 'number', 'set_number')
    .where(POSITION, '>', after)
    .where(POSITION, '<=', through)
    .where(ofKinds(kinds))
    .$if(recordId != null, (query) => query.where('record_id', '=', recordId as string));
}

export async function changeSetById(db: Store, id: string): Promise<ChangeSet | undefined> {
  const row = await db.first(
    db.sql.selectFrom('change_sets').selectAll().where('id', '=', id).where(UNEXPIRED),
  );
  return row && toChangeSet(row);
}

export async function changesOfSet(db: Store, set: ChangeSet, span: Span, { limit, backwards }: Slice) {
  const ordinalAt = (position: number) => Math.max(0, Math.min(set.count, position - startOf(set)));
  const query = db.sql
    .selectFrom('changes')
    .selectAll()
    .where('set_number', '=', set.number)
    .where('ordinal', '>', ordinalAt(span.after))
    .where('ordinal', '<=', ordinalAt(span.through))
    .where(ofKinds(span.kinds))
    .orderBy('ordinal', backwards ? 'desc' : 'asc')
    .limit(limit);
  return (await db.all(query)).map((row) => toChange(set, row));
}

async function changesOfSmallSets(db: Store, sets: ChangeSet[], span: Span, { backwards }: Slice) {
  const byNumber = new Map(sets.map((set) => [set.number, set]));
  const rows = await db.all(
    db.sql
      .selectFrom('changes')
      .selectAll()
      .where('set_number', 'in', [...byNumber.keys()])
      .where(ofKinds(span.kinds)),
  );
  return rows
    .map((row) => toChange(byNumber.get(row.set_number) as ChangeSet, row))
    .filter(({ position }) => position > span.after && position <= span.through)
    .sort((a, b) => (backwards ? b.position - a.position : a.position - b.position));
}

/** Goes set by set, because a join would sort the whole of a large import for each page of it. */
async function walkSets(db: Store, span: Span, { limit, backwards }: Slice): Promise<Change[]> {
  // Each set has a match, except perhaps those that the span's ends cut.
  const query = setsIn(db, span)
    .selectAll()
    .orderBy('position', backwards ? 'desc' : 'asc');
  const limited = query.limit(sql.lit(limit + 1));
  const sets = (await (span.kinds ? db.scan(limited) : db.all(limited))).map(toChangeSet);
  const found: Change[] = [];
  while (sets.length > 0 && found.length < limit) {
    let total = 0;
    const tooMany = sets.findIndex(({ count }) => (total += count) > 4 * limit);
    const group = sets.splice(0, tooMany < 0 ? sets.length : Math.max(1, tooMany));
    const slice = { limit: limit - found.length, backwards };
    const changes = await (group.length > 1
      ? changesOfSmallSets(db, group, span, slice)
      : changesOfSet(db, group[0] as ChangeSet, span, slice));
    found.push(...changes.slice(0, slice.limit));
  }
  return found;
}

export async function changesIn(db: Store, span: Span, slice: Slice): Promise<Change[]> {
  if (span.after >= span.through) return [];
  if (span.recordId == null && !slice.skip) return walkSets(db, span, slice);
  if (span.through - span.after <= SHORT_SPAN && !slice.skip) {
    const changes = await walkSets(db, span, { ...slice, limit: SHORT_SPAN });
    return changes.filter(({ recordId }) => recordId === span.recordId).slice(0, slice.limit);
  }
  const query = joinedChanges(db, span)
    .selectAll()
    .orderBy(POSITION, slice.backwards ? 'desc' : 'asc')
    .limit(slice.limit)
    .offset(slice.skip ?? 0);
  return (await db.scan(query)).map((row) => toChange(toChangeSet(row), row));
}

export async function countChanges(db: Store, span: Span): Promise<number> {
  const { after, through, kinds, recordId } = span;
  if (after >= through) return 0;
  if (recordId != null) {
    const [counted] = await db.scan(joinedChanges(db, span).select(sql<number>`count(*)`.as('total')));
    return counted?.total ?? 0;
  }
  if (!kinds) return through - after;
  // A set whose changes are all of wanted kinds is counted without reading them.
  const inSet = sql`case when kinds & ${~kindBits(kinds) & 0x7fff} = 0
    then (case when position > ${through} then ${through} else position end)
       - (case when position - count < ${after} then ${after} else position - count end)
    else (select count(*) from changes where set_number = number and ${ofKinds(kinds)}
          and ${POSITION} > ${after} and ${POSITION} <= ${through}) end`;
  const [counted] = await db.scan(setsIn(db, span).select(sql<number | null>`sum(${inSet})`.as('total')));
  return counted?.total ?? 0;
}
