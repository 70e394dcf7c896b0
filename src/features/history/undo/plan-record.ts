import { newStamps, type Stamps } from '../../../db/records.js';
import { isSameValue } from '../../records/field-changes.js';
import { WHOLE } from './later-changes.js';
import type { RecordPast } from './record-past.js';
import { cannotUndo, CHANGED_SINCE, DELETED_SINCE, mismatch, Reversal } from './reversal.js';
import type { Plan, SetToUndo, Undoable } from './undoable.js';

function wantedState<Entity extends Stamps>(
  kind: Undoable<Entity>,
  set: SetToUndo,
  { id, before, after, current, entries, later, lastVersion = 0 }: RecordPast<Entity>,
  reversal: Reversal,
): Entity | undefined {
  const refused = (...problem: Parameters<Reversal['refuse']>) => (reversal.refuse(...problem), current);
  if (later.haveUndone(set.originId)) return refused([], mismatch('Has already been undone'));

  if (entries.at(-1)?.action === 'CREATED') {
    if (!current) return undefined;
    const fields = [...reversal.touched].filter((path) => !path.includes('.'));
    for (const field of fields)
      reversal.refuse(field === WHOLE ? [] : [field], CHANGED_SINCE, current[field as keyof Entity]);
    return undefined;
  }

  if (entries[0]?.action === 'DELETED') {
    if (!kind.canRestore || !before) return refused([], cannotUndo('Was erased when it was deleted'));
    if (current || reversal.touched.has(WHOLE)) return refused([], mismatch('Has been created again since'));
    return { ...before, ...newStamps(id), version: lastVersion + 1 };
  }

  if (entries.every(({ fields, isErased }) => fields.length === 0 && !isErased)) return current;
  if (!current || !before || !after || reversal.touched.has(WHOLE)) return refused([], DELETED_SINCE);
  if (entries.some(({ fields }) => fields.some(({ field }) => field === 'password')))
    reversal.refuse(['password'], cannotUndo('Cannot be put back, because history keeps no passwords'));
  const reverted = kind.revert({ before, after, current }, reversal);
  return isSameValue(reverted, current) ? current : reverted;
}

export function planRecord<Entity extends Stamps>(
  kind: Undoable<Entity>,
  set: SetToUndo,
  past: RecordPast<Entity>,
): Plan<Entity> {
  const { id, current, entries, later } = past;
  const loc = [kind.name.toLowerCase(), id];
  const reversal = new Reversal(loc, later.touchedPaths());
  const wanted = wantedState(kind, set, past, reversal);
  return { id, ordinal: entries[0]?.ordinal ?? 0, loc, current, wanted, problems: reversal.problems };
}
