import { columnTypes, type Migration, runAll } from './migration.js';

export const history: Migration = (tx) => {
  const { uuid, text, serialKey } = columnTypes(tx);
  return runAll(tx, [
    `create table change_sets (id ${uuid} not null primary key, created_at bigint not null, label ${text} not null,
       count integer not null, actor_kind ${text} not null, actor_id ${uuid}, actor_name ${text})`,
    `create table changes (id ${serialKey}, change_set_id ${uuid} not null, kind ${text} not null,
       record_id ${uuid} not null, action ${text} not null, version integer not null, fields ${text})`,
    'create index changes_record on changes (record_id, id)',
    'create index changes_set on changes (change_set_id, id)',
    'create index users_updated on users (updated_at)',
    'create index orders_updated on orders (updated_at)',
  ]);
};
