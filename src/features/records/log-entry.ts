import type { ChangeRow } from '../../db/tables/history.js';
import type { FieldChange } from './field-changes.js';

// Stored by their places in these lists, which can therefore only be added to.
const KINDS = ['USER', 'PRODUCT', 'ORDER', 'REVIEW'] as const;
const ACTIONS = ['CREATED', 'UPDATED', 'DELETED'] as const;

export type RecordKindName = (typeof KINDS)[number];
export type ActionName = (typeof ACTIONS)[number];

export interface LogEntry {
  kind: RecordKindName;
  recordId: string;
  action: ActionName;
  version: number;
  fields: FieldChange[];
}

export type EntryColumns = Omit<ChangeRow, 'set_number' | 'ordinal'>;

export const ERASED_FIELDS = '[]';

export const kindCode = (kind: RecordKindName) => KINDS.indexOf(kind);
export const actionCode = (action: ActionName) => ACTIONS.indexOf(action);

export const kindBits = (kinds: readonly RecordKindName[]) =>
  kinds.reduce((bits, kind) => bits | (1 << kindCode(kind)), 0);

export const kindsIn = (bits: number) => KINDS.filter((kind) => bits & kindBits([kind]));

export const entryColumns = ({ kind, recordId, action, version, fields }: LogEntry): EntryColumns => ({
  version,
  record_id: recordId,
  kind: kindCode(kind),
  action: actionCode(action),
  fields: fields.length > 0 ? JSON.stringify(fields.map(({ field, from, to }) => [field, from, to])) : null,
});

export function toEntry(row: EntryColumns): LogEntry {
  const fields = row.fields ? (JSON.parse(row.fields) as [string, unknown, unknown][]) : [];
  return {
    kind: KINDS[row.kind] as RecordKindName,
    recordId: row.record_id,
    action: ACTIONS[row.action] as ActionName,
    version: row.version,
    fields: fields.map(([field, from, to]) => ({ field, from, to })),
  };
}
