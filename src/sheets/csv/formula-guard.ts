// Text that already starts with apostrophes before a trigger gets one more, so that taking one off is exact.
const RUNNABLE = /^'*[=+\-@\t\r]/;
const GUARDED = /^'+[=+\-@\t\r]/;
const TEXT_FORMULA = /^="([^"]*)"$/;

/** Keeps a spreadsheet from running the text as a formula. */
export const guard = (text: string): string => (RUNNABLE.test(text) ? `'${text}` : text);

/** Also unwraps `="00123"`, which other programs write to protect leading zeros. */
export function unguard(cell: string): string {
  if (cell.startsWith("'")) return GUARDED.test(cell) ? cell.slice(1) : cell;
  return cell.startsWith('=') ? cell.replace(TEXT_FORMULA, '$1') : cell;
}
