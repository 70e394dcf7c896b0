import { type Migration, runAll } from './migration.js';

export const webhooks: Migration = (tx) => runAll(tx, []);
