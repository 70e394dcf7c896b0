import { plainKey } from './text-keys.js';

export const MAX_SLUG = 255;

/** Anything that can stand as one part of a path, since shops' handles hold all sorts of signs. */
export const SLUG = /^(?!\.+$)[^\s\p{Cc}/\\?#%]+$/u;

// Leaves room for the ending that sets equal names apart.
const MAX_MADE = 100;

export function slugFrom(name: string): string {
  const words = plainKey(name)
    .replace(/['’]/g, '')
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .filter(Boolean);
  return [...words.join('-')].slice(0, MAX_MADE).join('').replace(/-$/, '') || 'product';
}

/** A shop's handle is the slug, as far as it can be. */
export function slugOfHandle(handle: string): string {
  const slug = handle.toLowerCase().normalize('NFC');
  return SLUG.test(slug) && [...slug].length <= MAX_SLUG ? slug : slugFrom(handle);
}
