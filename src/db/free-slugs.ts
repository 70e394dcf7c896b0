import type { Store } from './store.js';
import { ownersOf } from './unique.js';

const LAST_NUMBER = 20;

interface SlugOptions {
  /** Not stored yet, but spoken for. */
  reserved?: Iterable<string>;
  /** Ends every slug that is taken with part of the id, for which no other transaction can compete. */
  unnumbered?: boolean;
}

/** By product id: the wanted slug, or else that with `-2` and so on, or else with the end of the id. */
export async function freeSlugs(
  db: Store,
  products: { id: string; wanted: string }[],
  { reserved = [], unnumbered = false }: SlugOptions = {},
): Promise<Map<string, string>> {
  const numbered = (slug: string) =>
    Array.from({ length: unnumbered ? 0 : LAST_NUMBER - 1 }, (_, index) => `${slug}-${index + 2}`);
  const taken = new Set(reserved);
  const slugs = new Map<string, string>();
  // Most names are free, so their numbered forms are looked up only in a second round.
  for (const candidatesOf of [(slug: string) => [slug], numbered]) {
    const waiting = products.filter(({ id }) => !slugs.has(id));
    const candidates = [...new Set(waiting.map(({ wanted }) => wanted))].flatMap(candidatesOf);
    const owners = await ownersOf(db, 'products', 'slug', candidates);
    for (const { id, wanted } of waiting) {
      const free = candidatesOf(wanted).find((slug) => !taken.has(slug) && (owners.get(slug) ?? id) === id);
      if (free === undefined) continue;
      taken.add(free);
      slugs.set(id, free);
    }
  }
  return new Map(products.map(({ id, wanted }) => [id, slugs.get(id) ?? `${wanted}-${id.slice(-12)}`]));
}
