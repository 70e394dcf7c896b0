import { sql } from 'kysely';
import { SetupError } from '../errors.js';
import type { Store } from './store.js';

/** Every table that holds data, parents first. Read from the catalogue, so that a new table needs no entry. */
export async function dataTables(sqlite: Store): Promise<string[]> {
  const links = await sqlite.raw<{ name: string; parent: string | null }>(
    `select t.name, k."table" as parent from pragma_table_list t left join pragma_foreign_key_list(t.name) k
     where t.schema = 'main' and t.type = 'table' and t.name not like 'sqlite%' and t.name <> 'migrations'
       and t.name not like '%search_waiting' order by t.name`,
  );
  const ordered = new Set<string>();
  const visiting = new Set<string>();
  function visit(table: string): void {
    if (visiting.has(table)) return;
    visiting.add(table);
    for (const { name, parent } of links) if (name === table && parent) visit(parent);
    ordered.add(table);
  }
  for (const { name } of links) visit(name);
  return [...ordered];
}

/** Rows that bring their own numbers leave PostgreSQL's counters at the start. */
async function resumeNumbering(postgres: Store, table: string): Promise<void> {
  const counters = await postgres.all(
    sql<{
      name: string;
    }>`select attname as name from pg_attribute where attrelid = ${table}::regclass and attidentity <> ''`,
  );
  for (const { name } of counters)
    await postgres.run(
      sql`select setval(pg_get_serial_sequence(${table}, ${name}), max(${sql.ref(name)})) from ${sql.table(table)}`,
    );
}

/** Copies a SQLite store into an empty PostgreSQL one, all or nothing. Gives the rows copied by table. */
export function copyStore(sqlite: Store, postgres: Store): Promise<Record<string, number>> {
  // The write transaction on the source keeps every table at one moment.
  return sqlite.write((source) =>
    postgres.write(async (target) => {
      await target.run(target.engine.withoutTimeout);
      await target.run(target.engine.exclusive('copy'));
      const counts: Record<string, number> = {};
      const tables = await dataTables(source);
      for (const table of tables) {
        if (await target.first(sql`select 1 from ${sql.table(table)} limit 1`)) {
          throw new SetupError(`The target database is not empty: ${table} has rows.`);
        }
      }
      for (const table of tables) {
        // row_id belongs to SQLite's search index.
        const found = await source.raw<{ name: string }>(
          `select name from pragma_table_info(?) where name <> 'row_id'`,
          [table],
        );
        const columns = found.map(({ name }) => name);
        let count = 0;
        for await (const rows of source.stream(
          sql`select ${sql.join(columns.map((name) => sql.ref(name)))} from ${sql.table(table)}`,
        )) {
          await target.insertValues(table, columns, rows);
          count += rows.length;
        }
        await resumeNumbering(target, table);
        await target.run(target.engine.refreshStatistics(table));
        counts[table] = count;
      }
      return counts;
    }),
  );
}
