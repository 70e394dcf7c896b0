import type { VariantValues } from '../features/products/product.changes.js';
import type { FieldChange } from '../features/records/field-changes.js';
import type { PreviewEntry } from '../features/transfers/import/tally.js';

const MAX_SHOWN = 60;

type Line = [field: string, from: string, to: string];

function inWords(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (Array.isArray(value)) return value.map(inWords).join(', ');
  return typeof value === 'object'
    ? Object.values(value).map(inWords).filter(Boolean).join(' ')
    : `${value as string | number | boolean}`;
}

function shown(field: string, value: unknown): string {
  if (/price$/i.test(field) && typeof value === 'number') return value.toFixed(2);
  if (field === 'ownPrice') return "the product's";
  const characters = [...(field === 'metadata' && value ? JSON.stringify(value) : inWords(value))];
  return characters.length > MAX_SHOWN
    ? `${characters.slice(0, MAX_SHOWN - 1).join('')}…`
    : characters.join('');
}

const summaryOf = ({ sku, ownPrice, stockCount }: VariantValues) =>
  [sku, ownPrice?.toFixed(2), `${stockCount} in stock`].filter(Boolean).join(', ');

function variantLines(from: VariantValues[], to: VariantValues[]): Line[] {
  const changed = to.flatMap((after): Line[] => {
    const before = from.find(({ id }) => id === after.id);
    if (!before) return [[`${after.name} (new)`, '', summaryOf(after)]];
    return (Object.keys(after) as (keyof VariantValues)[])
      .filter((field) => before[field] !== after[field])
      .map((field) => [
        `${before.name}: ${field === 'ownPrice' ? 'price' : field}`,
        shown(field, before[field]),
        shown(field, after[field]),
      ]);
  });
  const removed = from.filter((before) => !to.some(({ id }) => id === before.id));
  return [...changed, ...removed.map((before): Line => [`${before.name} (removed)`, summaryOf(before), ''])];
}

function linesOf({ field, from, to }: FieldChange): Line[] {
  if (field === 'variants') return variantLines((from ?? []) as VariantValues[], to as VariantValues[]);
  return [field === 'password' ? [field, '', '(changed)'] : [field, shown(field, from), shown(field, to)]];
}

/** One line for a new record, and one for each field that changes in a stored one. */
export function previewRows({ row, action, name, fields }: PreviewEntry): (string | number)[][] {
  const value = (name: string) => fields.find(({ field }) => field === name)?.to;
  const variants = (value('variants') as unknown[] | undefined)?.length;
  const facts = [
    value('email') ?? value('sku'),
    shown('price', value('price')),
    value('stockCount') && `${shown('stockCount', value('stockCount'))} in stock`,
    variants && `${variants} variant${variants > 1 ? 's' : ''}`,
  ];
  const lines =
    action === 'CREATED' ? [['(new)', '', facts.filter(Boolean).join(', ')]] : fields.flatMap(linesOf);
  return lines.map((line) => [row, shown('name', name), ...line]);
}
