import { Webhook } from 'standardwebhooks';
import { momentOf, newId } from '../../../db/ids.js';
import type { Store } from '../../../db/store.js';
import type { WebhookRow } from '../../../db/tables/webhooks.js';
import { readChanges } from '../../history/history.service.js';
import type { Change } from '../../history/history.type.js';
import { customerNames, DELETED_CUSTOMER } from '../../records/actor.service.js';
import { kindsOf } from '../webhook.queries.js';

const MAX_CHANGES = 100;
// With the envelope, these stay under what Express (100 KiB) and nginx (1 MiB) take by default.
const MAX_BATCH_BYTES = 100_000;
const MAX_CHANGE_BYTES = 1_000_000;

/** Read from the log for each attempt and never stored, so that what history erases is gone here too. */
export interface Message {
  id: string;
  /** The last position that it covers. */
  through: number;
  /** Each change as JSON. */
  changes: string[];
}

function toJson(change: Change, customers: Map<string, { name: string }>): string {
  const { cursor, changeSetId, kind, recordId, action, version, fields } = change;
  const name = change.actor.name ?? customers.get(change.actor.id as string)?.name ?? DELETED_CUSTOMER;
  const createdAt = new Date(change.createdAt);
  const head = {
    cursor,
    changeSetId,
    createdAt,
    actor: { ...change.actor, name },
    kind,
    recordId,
    action,
    version,
  };
  const whole = JSON.stringify({ ...head, fields });
  if (Buffer.byteLength(whole) <= MAX_CHANGE_BYTES) return whole;
  const names = fields.map(({ field }) => ({ field, from: null, to: null }));
  return JSON.stringify({ ...head, fields: names, truncated: true });
}

/** The message that is still to be taken, or else a new one. It has no changes if none is of a wanted kind. */
export async function nextMessage(db: Store, row: WebhookRow, newest: number): Promise<Message> {
  const span = { after: row.position, through: row.message_through ?? newest, kinds: kindsOf(row) };
  const { changes, reached } = await readChanges(db, { ...span, limit: MAX_CHANGES });
  const customerIds = changes.flatMap(({ actor }) => (actor.name === null ? [actor.id as string] : []));
  const customers = customerIds.length > 0 ? await customerNames(db, customerIds) : new Map<string, never>();
  const texts = changes.map((change) => toJson(change, customers));
  if (row.message_id) return { id: row.message_id, through: span.through, changes: texts };

  let bytes = 0;
  const cut = texts.findIndex(
    (text, index) => (bytes += Buffer.byteLength(text)) > MAX_BATCH_BYTES && index > 0,
  );
  return cut < 0
    ? { id: newId(), through: reached, changes: texts }
    : { id: newId(), through: (changes[cut - 1] as Change).position, changes: texts.slice(0, cut) };
}

export function signedRequest({ id, changes }: Message, secrets: { secret: string }[]) {
  const timestamp = new Date(momentOf(id)).toISOString();
  const body = Buffer.from(`{"type":"changes","timestamp":"${timestamp}","data":[${changes.join()}]}`);
  const now = new Date();
  const headers = {
    'content-type': 'application/json',
    'user-agent': 'Stockroom',
    'webhook-id': id,
    'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
    'webhook-signature': secrets.map(({ secret }) => new Webhook(secret).sign(id, now, body)).join(' '),
  };
  return { headers, body };
}
