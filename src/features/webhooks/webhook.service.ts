import { channel } from 'node:diagnostics_channel';
import { newId } from '../../db/ids.js';
import { logBounds, logHorizon } from '../../db/log-order.js';
import type { Store } from '../../db/store.js';
import type { WebhookRow } from '../../db/tables/webhooks.js';
import { limitExceeded, refusal } from '../../errors.js';
import type { Runtime } from '../../graphql/context.js';
import { type Issue, notFound, problemAt, valueError } from '../../validation/problem.js';
import { startingPosition } from '../history/history.service.js';
import { kindBits, kindsIn } from '../records/log-entry.js';
import { canSign, newSecret, signingSecrets } from './secrets.js';
import type { CreateWebhookInput, RetryWebhookArgs, UpdateWebhookArgs } from './webhook.input.js';
import {
  changeWebhook,
  deleteWebhookRow,
  lockWebhook,
  NO_FAILURES,
  NO_LEASE,
  NO_MESSAGE,
  webhookRows,
} from './webhook.queries.js';
import type { NewWebhook, Webhook } from './webhook.type.js';
import { toWebhook } from './webhook.view.js';

const MAX_WEBHOOKS = 100;

const EXPIRED: Issue = {
  type: 'cursor_expired',
  msg: 'Stopped before the oldest change that is kept; pass skipExpired to go on without the lost ones',
};
const UNREADABLE = valueError('Has a secret from another admin key; make a new one with rotateWebhookSecret');

/** Tells this process's dispatcher to look at once. Other instances find out by themselves. */
export const webhooksChanged = channel('stockroom:webhooks');

const kindsColumn = (kinds: CreateWebhookInput['kinds']) =>
  kinds ? JSON.stringify(kindsIn(kindBits(kinds))) : null;

const refusalOf = (id: string, issue: Issue) => refusal([problemAt(['id'], issue, id)]);

async function lockOrRefuse(tx: Store, id: string): Promise<WebhookRow> {
  const row = await lockWebhook(tx, id);
  if (!row) throw refusalOf(id, notFound('webhook'));
  return row;
}

/** Builds the answer inside the transaction, so that a secret is never stored and then not shown. */
async function write(runtime: Runtime, work: (tx: Store) => Promise<WebhookRow>): Promise<Webhook> {
  const log = await logBounds(runtime.db);
  const webhook = await runtime.db.write(async (tx) =>
    toWebhook({ ...runtime, db: tx }, await work(tx), log),
  );
  webhooksChanged.publish(webhook.id);
  return webhook;
}

function edit(
  runtime: Runtime,
  id: string,
  changesTo: (row: WebhookRow, tx: Store) => Partial<WebhookRow> | Promise<Partial<WebhookRow>>,
): Promise<Webhook> {
  return write(runtime, async (tx) => {
    const row = await lockOrRefuse(tx, id);
    return changeWebhook(tx, row, await changesTo(row, tx));
  });
}

export async function listWebhooks(runtime: Runtime): Promise<Webhook[]> {
  const log = await logBounds(runtime.db);
  const webhooks: Webhook[] = [];
  for (const row of await webhookRows(runtime.db)) webhooks.push(await toWebhook(runtime, row, log));
  return webhooks;
}

export async function createWebhook(
  runtime: Runtime,
  { url, kinds }: CreateWebhookInput,
): Promise<NewWebhook> {
  const id = newId();
  const { secret, sealed } = newSecret(runtime.adminKey, id);
  const position = await startingPosition(runtime.db);
  const row = {
    id,
    url,
    kinds: kindsColumn(kinds),
    sealed_secrets: sealed,
    position,
    ...NO_MESSAGE,
    ...NO_FAILURES,
    ...NO_LEASE,
  };
  const webhook = await write(runtime, async (tx) => {
    await tx.run(tx.engine.exclusive('webhooks'));
    if ((await webhookRows(tx)).length >= MAX_WEBHOOKS)
      throw limitExceeded('maxWebhooks', MAX_WEBHOOKS, 'webhooks');
    await tx.insert('webhooks', [row]);
    return row;
  });
  return { ...webhook, secret };
}

export function updateWebhook(runtime: Runtime, { id, input }: UpdateWebhookArgs): Promise<Webhook> {
  return edit(runtime, id, (row) => {
    const { url = row.url } = input;
    const kinds = input.kinds === undefined ? row.kinds : kindsColumn(input.kinds);
    return {
      ...(url !== row.url && { url, ...NO_FAILURES }),
      // Other changes under a known id would be dropped by the receiver as a repeat.
      ...(kinds !== row.kinds && { kinds, ...NO_MESSAGE }),
    };
  });
}

export async function deleteWebhook(runtime: Runtime, id: string): Promise<Webhook> {
  const log = await logBounds(runtime.db);
  return runtime.db.write(async (tx) => {
    const webhook = await toWebhook({ ...runtime, db: tx }, await lockOrRefuse(tx, id), log);
    await deleteWebhookRow(tx, id);
    return webhook;
  });
}

export async function rotateWebhookSecret(runtime: Runtime, id: string): Promise<NewWebhook> {
  const { adminKey } = runtime;
  let secret = '';
  const webhook = await edit(runtime, id, (row) => {
    const made = newSecret(adminKey, row.id, signingSecrets(adminKey, row));
    secret = made.secret;
    return { sealed_secrets: made.sealed };
  });
  return { ...webhook, secret };
}

export function retryWebhook(runtime: Runtime, { id, skipExpired }: RetryWebhookArgs): Promise<Webhook> {
  return edit(runtime, id, async (row, tx) => {
    if (!canSign(runtime.adminKey, row)) throw refusalOf(id, UNREADABLE);
    const horizon = await logHorizon(tx);
    if (row.position >= horizon) return NO_FAILURES;
    if (!skipExpired) throw refusalOf(id, EXPIRED);
    return { ...NO_FAILURES, ...NO_MESSAGE, position: horizon };
  });
}
