import type { ChangeSet } from '../records/change-set.js';
import { changedFields } from '../records/field-changes.js';
import type { Edit, RecordKind } from '../records/record-kind.js';
import { saveRecord } from '../records/write-records.js';
import { toRow } from './order.queries.js';
import type { Order } from './order.type.js';

const ORDER: RecordKind<Order> = {
  name: 'ORDER',
  table: 'orders',
  uniqueFields: [],
  toRow,
  fieldChanges: (before, after) => changedFields(['status'], before, after),
};

export const saveOrder = (changes: ChangeSet, edit: Edit<Order>) => saveRecord(changes, ORDER, edit);
