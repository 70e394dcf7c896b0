import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Settings } from '../../../config/settings.js';
import { checkFully } from '../../../validation/check.js';
import { MAX_PROBLEMS, type Problem } from '../../../validation/problem.js';
import { shapeOf } from '../../../validation/shape.js';
import { CreateUserInput } from '../../users/user.input.js';
import { columnsOf, type ExportJob, writeBatches } from './run-export.js';
import { writeNewFile } from './whole-file.js';

const FIELDS = ['email', 'name', 'age', 'role'];
const BATCH = 1000;

/** Writes the rows that keep the rules, and reports the others. */
export async function exportSupplied(settings: Settings, rows: unknown[], { request, path }: ExportJob) {
  const userShape = shapeOf(CreateUserInput, settings);
  const shape = { ...userShape, fields: userShape.fields.filter(({ name }) => FIELDS.includes(name)) };
  const columns = columnsOf(request);
  const found: Problem[] = [];

  async function* validRows(): AsyncGenerator<unknown[][]> {
    for (let start = 0; start < rows.length; start += BATCH) {
      const batch: unknown[][] = [];
      for (const [offset, row] of rows.slice(start, start + BATCH).entries()) {
        const { valid, problems } = await checkFully(shape, row, {
          loc: ['users', start + offset],
          loose: true,
        });
        if (problems.length === 0) batch.push(columns.map(({ header }) => valid[header]));
        else if (found.length < MAX_PROBLEMS) found.push(...problems);
      }
      yield batch;
      await nextTurn();
    }
  }

  const rowCount = await writeNewFile(path, (write) => writeBatches(request, validRows(), write));
  return { rowCount, skippedCount: rows.length - rowCount, problems: found.slice(0, MAX_PROBLEMS) };
}
