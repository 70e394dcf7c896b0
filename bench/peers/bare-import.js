import { createReadStream } from 'node:fs';
import { parse } from 'csv-parse';
import { openFile, userRow } from './shared.js';

const BATCH = 500;

const file = openFile();
const columns = Object.keys(userRow({ name: '' }));
const insertOf = (rows) =>
  file.prepare(`insert into users (${columns}) values ${Array(rows).fill(`(${columns.map(() => '?')})`)}`);
const insertBatch = insertOf(BATCH);

let values = [];
file.exec('begin');
for await (const [email, name, age, role] of createReadStream(process.argv[2]).pipe(parse({ from: 2 }))) {
  if (values.push(...Object.values(userRow({ email, name, age, role }))) < BATCH * columns.length) continue;
  insertBatch.run(values);
  values = [];
}
if (values.length > 0) insertOf(values.length / columns.length).run(values);
file.exec('commit');
file.close();
