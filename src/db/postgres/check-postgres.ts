import { sql } from 'kysely';
import { SetupError } from '../../errors.js';
import type { MigrationProgress } from '../migrations/migration.js';
import { OWN_TABLE } from '../own-store.js';
import type { Store } from '../store.js';

interface Surroundings {
  encoding: string;
  /** Where new tables go. */
  schema: string | null;
}

async function checkSearchPath(db: Store, schema: string, report: MigrationProgress): Promise<void> {
  const stores = await db.all(sql<{ name: string; reached: boolean }>`
    select schemaname as name, schemaname = any(current_schemas(false)) as reached
    from pg_tables where tablename = ${OWN_TABLE} order by reached desc, name`);
  const other = stores.find(({ name }) => name !== schema);
  if (!other) return;
  if (stores.some(({ name }) => name === schema)) {
    if (other.reached)
      report(`Using the store in schema "${schema}", which hides the one in "${other.name}".`);
  } else if (other.reached) {
    throw new SetupError(
      `The store is in schema "${other.name}", but "${schema}" comes before it on the search path. ` +
        `Put it first: alter role current_user set search_path = "${other.name}". ` +
        `For a new, empty store in "${schema}", leave "${other.name}" off the path instead.`,
    );
  } else {
    report(
      `Making an empty store in schema "${schema}". The one in "${other.name}" is not on the search path.`,
    );
  }
}

/** Refuses a database that would fail later, or seem to have lost its store. */
export async function checkPostgres(db: Store, report: MigrationProgress): Promise<void> {
  const { encoding, schema } = (await db.first(
    sql`select current_setting('server_encoding') as encoding, current_schema() as schema`,
  )) as Surroundings;
  if (encoding !== 'UTF8') {
    throw new SetupError(
      `The database's encoding is ${encoding}, and Stockroom needs UTF8. Make one with ` +
        '"createdb --encoding UTF8 --template template0", and move any data there with pg_dump.',
    );
  }
  if (schema === null)
    throw new SetupError('No schema on the search path exists and is open to this user. Check search_path.');
  await checkSearchPath(db, schema, report);
}

/** Migrations name pg_trgm's operators without a schema, and many hosts keep extensions in one of their own. */
export function withTrigrams(db: Store, work: (tx: Store) => Promise<void>): Promise<void> {
  return db.write(async (tx) => {
    await tx.run(sql`
      select set_config('search_path', current_setting('search_path') || ', ' || extnamespace::regnamespace, true)
      from pg_extension where extname = 'pg_trgm'`);
    await work(tx);
  });
}
