import { columnTypes, type Migration, runAll } from './migration.js';

export const webhooks: Migration = (tx) => {
  const { uuid, text, serialKey } = columnTypes(tx);
  return runAll(tx, [
    `create table webhooks (id ${uuid} not null primary key, url ${text} not null, kinds ${text},
       sealed_secrets ${text} not null, position bigint not null, message_id ${uuid}, message_through bigint,
       failures integer not null, retry_at bigint, pause_reason ${text}, lease_id ${uuid}, leased_until bigint)`,
    `create table webhook_attempts (number ${serialKey},
       webhook_id ${uuid} not null references webhooks (id) on delete cascade, message_id ${uuid} not null,
       created_at bigint not null, duration_ms integer not null, count integer not null, status integer,
       error ${text})`,
    'create index webhook_attempts_webhook on webhook_attempts (webhook_id, number)',
  ]);
};
