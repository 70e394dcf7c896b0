import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { newPlace, postgresUrl, runSql, sqlitePlace } from './place.js';

const FOLDER = 'tests/released';

/** Each storage format that has been released, as scripts/freeze-release.js recorded it. */
export const RELEASED_FORMATS = readdirSync(FOLDER).flatMap((name) => /^(.*)\.json$/.exec(name)?.[1] ?? []);

export const recordOf = (format) => JSON.parse(readFileSync(join(FOLDER, `${format}.json`), 'utf8'));

export const unpacked = (name) => gunzipSync(readFileSync(join(FOLDER, `${name}.gz`)));

export function sqlitePlaceOf(format) {
  const place = sqlitePlace();
  writeFileSync(join(place.dataDir, 'stockroom.db'), unpacked(`${format}.db`));
  return place;
}

/** A released store, not yet opened, on the engine that this run tests. */
export async function placeOf(format) {
  if (!postgresUrl) return sqlitePlaceOf(format);
  const place = await newPlace();
  await runSql(place, unpacked(`${format}.postgres.sql`).toString());
  return place;
}
