import { writeFile } from 'node:fs/promises';
import { lexicographicSortSchema, printSchema } from 'graphql';
import { schema } from '../dist/schema.js';

await writeFile('schema.graphql', `${printSchema(lexicographicSortSchema(schema))}\n`);
