import { refusal } from '../errors.js';
import { problemAt, valueError } from '../validation/problem.js';
import { openCsv } from './csv/open-csv.js';
import type { Table } from './find-header.js';
import type { Vocabulary } from './layout.js';
import type { SheetOptions } from './sheet-options.js';
import type { Source } from './source.js';
import type { Warnings } from './warnings.js';

/** A file's format is known by its bytes. */
export async function openTable(
  source: Source,
  vocabulary: Vocabulary,
  options: SheetOptions,
  warnings: Warnings,
): Promise<Table> {
  const map = options.map ?? [];
  void warnings;
  if (options.sheet != null)
    throw refusal([problemAt(['sheet'], valueError('Is only for an .xlsx workbook'), options.sheet)]);
  return openCsv(source, vocabulary, map, options.encoding);
}
