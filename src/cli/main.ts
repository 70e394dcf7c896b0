#!/usr/bin/env node
// graphql-js reads this as it loads, and makes slow development checks without it.
process.env.NODE_ENV ??= 'production';

const { run } = await import('./program.js');
await run();

export {};
