import Table from 'cli-table3';
import { printable } from './printable.js';

const MIN_WIDTH = 8;

/** The widest columns give way until all fit. */
function fitted(widths: number[], room: number): number[] {
  for (let most = room; ; most--) {
    const cut = widths.map((width) => Math.min(width, most));
    if (most <= MIN_WIDTH || cut.reduce((sum, width) => sum + width) <= room) return cut;
  }
}

/** To standard error: boxed on a terminal, and with tabs anywhere else. */
export function printTable(head: string[], values: (string | number | boolean | null | undefined)[][]): void {
  if (values.length === 0) return;
  const rows = values.map((cells) => cells.map((cell) => printable(String(cell ?? ''))));
  if (!process.stderr.isTTY)
    return console.error([head, ...rows].map((cells) => cells.join('\t')).join('\n'));

  const widths = head.map((title, column) =>
    rows.reduce((most, cells) => Math.max(most, cells[column]?.length ?? 0), title.length),
  );
  // Each column has a border and two spaces.
  const room = (process.stderr.columns || 80) - 3 * head.length - 1;
  const table = new Table({
    head,
    colWidths: fitted(widths, room).map((width) => width + 2),
    wordWrap: true,
    style: { head: [], border: [], compact: true },
  });
  table.push(...rows);
  console.error(table.toString());
}
