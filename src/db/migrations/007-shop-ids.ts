import { type Migration, runAll } from './migration.js';

export const shopIds: Migration = (tx) => runAll(tx, []);
