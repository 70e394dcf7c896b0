import type { FileTraits } from './cells/column.js';
import type { Table } from './find-header.js';
import type { Vocabulary } from './layout.js';

export const OWN_LAYOUT = 'Stockroom';

/** So many of our headers, exactly as we spell them, are no coincidence, however the file was saved since. */
const MANY = 8;

/** An export of a few columns, such as `sku,name,price`, looks like anyone's file. */
export function isOwnExport({ header, couldBeOurs }: Table, { exported }: Vocabulary): FileTraits['isOurs'] {
  const ours = header.cells.filter((cell) => exported.includes(cell));
  if (header.layout) return 'no';
  if (ours.length >= MANY && ours.includes('id')) return 'yes';
  return couldBeOurs && header.row === 1 && ours.length === header.cells.length ? 'perhaps' : 'no';
}
