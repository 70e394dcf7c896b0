import { Field, ID, Int, ObjectType } from 'type-graphql';
import { describedEnum } from '../../graphql/described-enum.js';
import { DateTime } from '../../validation/scalars.js';
import { RecordKind } from '../history/history.type.js';
import type { RecordKindName } from '../records/log-entry.js';

export const WebhookStatus = describedEnum('WebhookStatus', 'How a webhook is doing.', {
  ACTIVE: 'Changes are sent as they come.',
  RETRYING: 'The last attempt failed, and another will follow.',
  PAUSED: 'Nothing is sent. `pauseReason` says why.',
});
export type WebhookStatus = keyof typeof WebhookStatus;

export const PauseReason = describedEnum('WebhookPauseReason', 'Why a webhook is paused.', {
  FAILING: 'Attempts failed for about three days. `retryWebhook` goes on.',
  GONE: 'The receiver answered 410. `retryWebhook` goes on.',
  HISTORY_EXPIRED: 'Changes left history before they were sent. `retryWebhook` with `skipExpired` goes on.',
  SECRET_UNREADABLE: 'Its secret was stored under another admin key. `rotateWebhookSecret` makes a new one.',
});
export type PauseReason = keyof typeof PauseReason;

@ObjectType({ description: 'One request to a webhook.', simpleResolvers: true })
export class WebhookAttempt {
  @Field(() => String, { description: 'Its `webhook-id` header.' })
  messageId!: string;

  @Field(() => DateTime, { description: 'When it began.' })
  createdAt!: number;

  @Field(() => Int, { description: 'How long it took, in milliseconds.' })
  durationMs!: number;

  @Field(() => Int, { description: 'The number of changes in it.' })
  count!: number;

  @Field(() => Int, { nullable: true, description: "The answer's HTTP status, if there was an answer." })
  status!: number | null;

  @Field(() => String, { nullable: true, description: 'Why it failed. Null if it succeeded.' })
  error!: string | null;
}

@ObjectType({ description: 'An address that is sent every change, in order.', simpleResolvers: true })
export class Webhook {
  @Field(() => ID, { description: "The webhook's id." })
  id!: string;

  @Field(() => String, { description: 'Where changes are posted.' })
  url!: string;

  @Field(() => [RecordKind], {
    nullable: true,
    description: 'The kinds of record it hears of. Null for all.',
  })
  kinds!: RecordKindName[] | null;

  @Field(() => DateTime, { description: 'When it was created.' })
  createdAt!: number;

  @Field(() => WebhookStatus, { description: 'How it is doing.' })
  status!: WebhookStatus;

  @Field(() => PauseReason, { nullable: true, description: 'Why it is paused, if it is.' })
  pauseReason!: PauseReason | null;

  @Field(() => String, { description: 'How far it has come. As `after` in `changes`, it lists what waits.' })
  cursor!: string;

  @Field(() => Int, { description: 'The number of changes that wait to be delivered.' })
  backlog!: number;

  @Field(() => Int, { description: 'The number of attempts in a row that have failed.' })
  failures!: number;

  @Field(() => DateTime, { nullable: true, description: 'When it is tried again, while it is `RETRYING`.' })
  nextAttemptAt!: number | null;

  @Field(() => [WebhookAttempt], { description: 'Its last 20 attempts, newest first.' })
  attempts!: WebhookAttempt[];
}

@ObjectType({ description: 'A webhook with the secret that was just made for it.', simpleResolvers: true })
export class NewWebhook extends Webhook {
  @Field(() => String, { description: 'Verifies its messages, as Standard Webhooks says. Shown only here.' })
  secret!: string;
}
