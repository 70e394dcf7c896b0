import { type Migration, runAll } from './migration.js';

function waitingSearch(table: string): string[] {
  const [index, waiting] = [`${table}_search`, `${table}_search_waiting`];
  const isIndexed = `not exists (select 1 from ${waiting} where row_id = old.row_id)`;
  const remove = `insert into ${index} (${index}, rowid, search_text)
                    select 'delete', old.row_id, old.search_text where ${isIndexed};`;
  return [
    `create table ${waiting} (row_id integer primary key)`,
    ...['insert', 'delete', 'update'].map((event) => `drop trigger ${index}_${event}`),
    `create trigger ${index}_insert after insert on ${table} begin insert into ${waiting} values (new.row_id); end`,
    `create trigger ${index}_delete after delete on ${table}
       begin ${remove} delete from ${waiting} where row_id = old.row_id; end`,
    `create trigger ${index}_update after update of search_text on ${table} when old.search_text <> new.search_text
       begin ${remove} insert into ${waiting} select new.row_id where ${isIndexed}; end`,
  ];
}

/** On SQLite, new and changed rows wait in a list until there are enough of them to index together. */
export const waitingSearchRows: Migration = (tx) =>
  runAll(tx, tx.engine.name === 'sqlite' ? ['users', 'products'].flatMap(waitingSearch) : []);
