/** One field of a record, by its name in the schema. */
export interface FieldChange {
  field: string;
  from: unknown;
  to: unknown;
}

/** Compared as they are stored, so that an object's prototype makes no difference. */
export const isSameValue = (a: unknown, b: unknown) =>
  a === b || (typeof a === 'object' && JSON.stringify(a) === JSON.stringify(b));

/** Without `after` the record is gone, and each field that had a value goes to null. */
export function changedFields<Entity>(
  fields: readonly (keyof Entity & string)[],
  before: Entity,
  after: Entity | undefined,
): FieldChange[] {
  return fields
    .map((field) => ({ field, from: before[field], to: after ? after[field] : null }))
    .filter(({ from, to }) => !isSameValue(from, to));
}
