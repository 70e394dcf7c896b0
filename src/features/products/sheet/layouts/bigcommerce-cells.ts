import type { Correction } from '../../../../sheets/layout.js';
import type { RowOption } from '../rows/product-row.js';
import { asList } from './quirks.js';

/** From `Type=Swatch|Name=Color|Value=Red[#e60c0c]Type=...`, or in the older form `[RB]Size=S,[CS]Color=Red:#e60c0c`. */
export function optionsIn(text: string): RowOption[] {
  const isNew = text.startsWith('Type=');
  return text.split(isNew ? /(?=Type=\w+\|)/ : /,(?=\[\w+\])/).flatMap((part) => {
    const [, name, value] = (isNew ? /\|Name=([^|]*)\|Value=(.*)/ : /^\[\w+\]([^=]*)=(.*)/).exec(part) ?? [];
    return name && value
      ? { name: name.trim(), value: value.trim().replace(/(\[|:)(#|https?:).*$/, '') }
      : [];
  });
}

/** From `Product Image File: a.jpg, Product Image URL: https://...|...`. A file's name alone is of no use. */
export const imageUrls: Correction = (text) => (text.match(/https?:\/\/[^\s|]+/g) ?? []).join(' ');

/** From `Tools;Garden/Sheds`, or `Category Name: Sheds, Category Path: Garden/Sheds|...`. */
export const categoryNames = asList((text) =>
  text.split(/[;|]/).map((part) => /Category Name: (.*?)(, Category Path:|$)/.exec(part)?.[1] ?? part),
);

/** The price that a rule such as `[ADD]2.50` gives, unless it is one that cannot be followed. */
export function ruledPrice(rule: string, base: number | undefined): number | undefined {
  const [, kind, amount] = /^\[(FIXED|ADD|REMOVE)\](\d+(?:\.\d+)?)$/.exec(rule) ?? [];
  if (kind === 'FIXED') return Number(amount);
  return kind && base ? Number((base + (kind === 'ADD' ? 1 : -1) * Number(amount)).toFixed(2)) : undefined;
}
