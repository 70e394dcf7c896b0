import { Extensions } from 'type-graphql';
import type { Store } from '../db/store.js';
import type { RecordTable } from '../db/tables.js';
import { inIndexOrder, ownersOf, repeatProblems, type UniqueField } from '../db/unique.js';
import { ID } from '../validation/leaf.js';
import { isObject } from '../validation/object-rules.js';
import { type Loc, type Problem, problemAt, TAKEN } from '../validation/problem.js';
import type { Context } from './context.js';
import { type SecondLook, WhenRefused } from './guards.js';
import { MAX_BULK } from './record.input.js';

type Fields = Record<string, unknown>;

/** A kind of record, as far as a refusal needs to know it. */
export interface Records {
  table: RecordTable;
  uniqueFields: UniqueField[];
  find(db: Store, ids: string[]): Promise<Map<string, object>>;
}

/** One record's input, and the id of the record where it is stored already. */
interface Claim {
  loc: Loc;
  input: unknown;
  id?: string;
}

// GraphQL takes a single value as a list of one.
const itemsOf = (list: unknown): unknown[] => [list].flat().slice(0, MAX_BULK);

function updateIn(args: unknown, loc: Loc): Claim {
  const { id, input } = isObject(args) ? args : ({} as Fields);
  return { loc: [...loc, 'input'], input, id: ID.issueWith(id) ? undefined : (ID.read(id) as string) };
}

/** As when writing, a record may keep its own value, or take one that another claim gives up. */
async function takenProblems(db: Store, records: Records, claims: Claim[], read: (input: unknown) => Fields) {
  const values = claims.map(({ input }) => read(input));
  const found: [number, Problem][] = [];
  for (const unique of records.uniqueFields) {
    const { field, column } = unique;
    const keys = values.map(({ [field]: value }) =>
      typeof value === 'string' ? unique.keyOf(value) : undefined,
    );
    const owners = await ownersOf(
      db,
      records.table,
      column,
      keys.flatMap((key) => key ?? []),
    );
    // The key that each record would have afterwards, where its input speaks of it.
    const next = new Map(
      claims.flatMap(({ id, input }, index) =>
        isObject(input) && input[field] !== undefined ? [[id, keys[index]] as const] : [],
      ),
    );
    claims.forEach(({ id, loc }, index) => {
      const owner = owners.get(keys[index] as string);
      if (!owner || owner === id || (next.has(owner) && next.get(owner) !== keys[index])) return;
      found.push([index, problemAt([...loc, field], TAKEN, values[index]?.[field])]);
    });
  }
  const repeats = repeatProblems(records.uniqueFields, values, (index) => claims[index]?.loc ?? []);
  return [...inIndexOrder(found), ...repeats];
}

/**
 * For a mutation that takes `input` or `inputs`: taken values are listed beside the broken rules. `isOpen`
 * keeps them from a caller whom the mutation would turn away before it looked.
 */
export function Creates(records: Records, isOpen: (context: Context) => boolean = () => true) {
  return WhenRefused((context, { given: { input, inputs }, partOf }) => {
    const claims =
      inputs === undefined
        ? [{ loc: ['input'], input }]
        : itemsOf(inputs).map((item, index) => ({ loc: ['inputs', index], input: item }));
    return isOpen(context) ? takenProblems(context.db, records, claims, partOf) : [];
  });
}

/**
 * For a mutation that takes `id` and `input`, or `changes`: the rules see the stored records, and taken values
 * are listed beside the broken ones. `idOf` names the record where the arguments do not.
 */
export function Updates(records: Records, idOf?: (context: Context) => string) {
  function claimsIn(context: Context, given: Fields): Claim[] {
    if (idOf) return [updateIn({ ...given, id: idOf(context) }, [])];
    if (given.changes === undefined) return [updateIn(given, [])];
    return itemsOf(given.changes).map((change, index) => updateIn(change, ['changes', index]));
  }
  return Extensions({
    async stored(context, given) {
      const claims = claimsIn(context, given);
      const found = await records.find(
        context.db,
        claims.flatMap(({ id }) => id ?? []),
      );
      const byPlace = new Map(claims.map(({ loc, id = '' }) => [loc.join(), found.get(id)]));
      return (loc) => byPlace.get(loc.join());
    },
    moreProblems(context, { given, partOf }) {
      // Without an id, a value might be the record's own.
      const claims = claimsIn(context, given).map((claim) =>
        claim.id ? claim : { ...claim, input: undefined },
      );
      return takenProblems(context.db, records, claims, partOf);
    },
  } satisfies SecondLook);
}
