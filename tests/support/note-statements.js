import { subscribe } from 'node:diagnostics_channel';
import { appendFileSync } from 'node:fs';

subscribe('stockroom:sql', (text) => appendFileSync(process.env.STATEMENTS_FILE, `${text.slice(0, 500)}\0`));
