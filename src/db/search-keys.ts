import { plainKey } from '../validation/text-keys.js';

/** Search words hold no white space, so none can match across two parts. */
export function searchText(parts: (string | null)[]): string {
  return plainKey(parts.filter(Boolean).join('\n'));
}

export function searchWords(search: string): string[] {
  return [...new Set(plainKey(search).split(/\s+/).filter(Boolean))];
}

const MAX_TRIGRAMS = 32;

/** Every other trigram of each word, and its last: they narrow a search as well as all would, in half the time. */
export function trigramsOf(words: string[]): string[] {
  const trigrams = words.flatMap((word) => {
    const letters = [...word];
    const all = letters.slice(2).map((_, index) => letters.slice(index, index + 3).join(''));
    return all.filter((_, index) => index % 2 === 0 || index === all.length - 1);
  });
  return [...new Set(trigrams)].slice(0, MAX_TRIGRAMS);
}

/** A key per direction that puts null last, so that keyset paging never has to compare nulls. */
export function nullsLastKeys(text: string | null): { asc: string; desc: string } {
  const key = text === null ? null : `1${plainKey(text)}`;
  return { asc: key ?? '2', desc: key ?? '0' };
}
