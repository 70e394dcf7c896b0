export const counted = (count: number, noun: string) =>
  `${count.toLocaleString()} ${noun}${count === 1 ? '' : 's'}`;

const OWN_SPELLINGS: Partial<Record<string, string>> = {
  sku: 'SKU',
  email: 'E-mail',
  stockCount: 'Stock',
  ownPrice: 'Price',
};

/** A name from the schema as a person would write it: `costPrice` and `LOW_STOCK` are "Cost price" and "Low stock". */
export function inWords(name: string): string {
  const words = name
    .replace(/^is(?=[A-Z])/, '')
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replaceAll('_', ' ')
    .toLowerCase()
    .replace(/\bsku\b/, 'SKU');
  return OWN_SPELLINGS[name] ?? words.charAt(0).toUpperCase() + words.slice(1);
}

export const choicesOf = (values: readonly string[]) =>
  values.map((value) => ({ value, label: inWords(value) }));
