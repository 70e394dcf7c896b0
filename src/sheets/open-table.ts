import { DEFAULT_SETTINGS } from '../config/settings.js';
import { refusal } from '../errors.js';
import { problemAt, valueError } from '../validation/problem.js';
import { chooseTab } from './choose-tab.js';
import { openCsv } from './csv/open-csv.js';
import type { Table } from './find-header.js';
import type { Vocabulary } from './layout.js';
import type { SheetOptions } from './sheet-options.js';
import { chunksOf, headOf, type Source } from './source.js';
import type { Warnings } from './warnings.js';
import { isWorkbook, openWorkbook } from './xlsx/open-workbook.js';

/** A file's format is known by its bytes. */
export async function openTable(
  source: Source,
  vocabulary: Vocabulary,
  { map, sheet, encoding, maxWorkbookBytes = DEFAULT_SETTINGS.maxWorkbookBytes }: SheetOptions,
  warnings: Warnings,
): Promise<Table> {
  if ('fd' in source && isWorkbook(await headOf(chunksOf(source)))) {
    const workbook = await openWorkbook(source, maxWorkbookBytes);
    return chooseTab(workbook, vocabulary, map ?? [], sheet, warnings).catch((error: unknown) => {
      workbook.close();
      throw error;
    });
  }
  if (sheet != null)
    throw refusal([problemAt(['sheet'], valueError('Is only for an .xlsx workbook'), sheet)]);
  return openCsv(source, vocabulary, map ?? [], encoding);
}
