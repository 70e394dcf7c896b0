import { CSV_DIALECTS } from '../../../sheets/csv/write-csv.js';

export type Format = keyof typeof CSV_DIALECTS | 'XLSX';

export const FORMATS = [...Object.keys(CSV_DIALECTS), 'XLSX'] as Format[];

/** Excel opens no CSV under a workbook's name, so the name decides. */
export const formatFor = (filename: string, asked: Format): Format =>
  /\.xlsx$/i.test(filename) ? 'XLSX' : asked;

/** A workbook under such a name would be opened as text. */
export const isMisnamed = (filename: string, format: Format): boolean =>
  format === 'XLSX' && /\.(csv|tsv|txt)$/i.test(filename);
