import type { Sheet } from './sheet.js';
import { dropped } from './warnings.js';

/** A file whose one known column names the records would otherwise succeed, and change nothing. */
export function warnOfOnlyKeys(sheet: Sheet): void {
  const [field, another] = sheet.columns.flatMap((column) => column.field ?? []);
  const [ignored] = sheet.ignoredColumns;
  if (!field || another || !ignored) return;
  const msg = `Is the only column that was read, so nothing changes. Say what the others hold with the map option (--map '${ignored}=FIELD')`;
  sheet.warnOfColumn(field, dropped(msg));
}
