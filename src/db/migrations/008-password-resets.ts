import { columnTypes, type Migration, runAll } from './migration.js';

export const passwordResets: Migration = (tx) => {
  const { uuid, text } = columnTypes(tx);
  const user = 'references users (id) on delete cascade';
  return runAll(tx, [
    `create table password_resets (token_hash ${text} not null primary key, user_id ${uuid} not null ${user},
       token_epoch integer not null, address_hash ${text} not null, expires_at bigint not null)`,
    'create index password_resets_user on password_resets (user_id)',
    `create table reset_mails (address_hash ${text} not null primary key, user_id ${uuid} ${user},
       quiet_until bigint not null, send_at bigint, attempts integer not null, expires_at bigint not null)`,
    'create index reset_mails_user on reset_mails (user_id)',
    'create index reset_mails_due on reset_mails (send_at) where user_id is not null',
    'create index reset_mails_expiry on reset_mails (expires_at)',
  ]);
};
