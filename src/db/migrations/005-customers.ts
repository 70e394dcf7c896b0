import { type Migration, runAll } from './migration.js';

export const customers: Migration = (tx) => runAll(tx, []);
