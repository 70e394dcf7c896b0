import { writeFile } from 'node:fs/promises';
import { lexicographicSortSchema, printSchema } from 'graphql';
import { schemaFor } from '../dist/schema.js';

await writeFile('schema.graphql', `${printSchema(lexicographicSortSchema(schemaFor()))}\n`);
