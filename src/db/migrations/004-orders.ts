import { type Migration, runAll } from './migration.js';

export const orders: Migration = (tx) => runAll(tx, []);
