import { columnTypes, type Migration, runAll } from './migration.js';

export const history: Migration = (tx) => {
  const { uuid, text, serialKey, compact } = columnTypes(tx);
  return runAll(tx, [
    `create table change_sets (number ${serialKey}, id ${uuid} not null unique, turn bigint, position bigint,
       created_at bigint not null, count integer not null, kinds smallint not null, label ${text} not null,
       actor_kind ${text} not null, actor_id ${uuid}, actor_name ${text}, undo_of ${uuid}, origin_id ${uuid})`,
    'create unique index change_sets_position on change_sets (position) where position is not null',
    'create index change_sets_waiting on change_sets ((coalesce(turn, number))) where position is null',
    `create table changes (set_number bigint not null, ordinal integer not null, version integer not null,
       record_id ${uuid} not null, kind smallint not null, action smallint not null, fields ${text},
       primary key (set_number, ordinal)) ${compact}`,
    'create index changes_record on changes (record_id, version)',
    'create table history_horizon (position bigint not null primary key)',
    'create index users_updated on users (updated_at)',
    'create index orders_updated on orders (updated_at)',
  ]);
};
