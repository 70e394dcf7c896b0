const NOT_ASCII = /[\u0080-\uffff]/;

// Latin, Greek and Cyrillic accents, and Hebrew and Arabic vowel points. Other scripts' marks spell words.
const ACCENTS = /(?=\p{Mn})[\u0300-\u036f\u0591-\u05c7\u064b-\u065f]/gu;
const UNDECOMPOSED: Record<string, string> = { ø: 'o', ł: 'l', đ: 'd', ħ: 'h', æ: 'ae', œ: 'oe' };

// These keys are stored. A change to either function needs a migration that writes them again.

/** Equal for texts that differ only in case. */
export function caseKey(text: string): string {
  const lower = text.toLowerCase();
  // The detour through upper case joins ß with ss.
  return NOT_ASCII.test(lower)
    ? lower.toUpperCase().toLowerCase().replaceAll('ς', 'σ').normalize('NFC')
    : lower;
}

/** Equal for texts that differ only in case or accents. */
export function plainKey(text: string): string {
  const key = caseKey(text);
  if (!NOT_ASCII.test(key)) return key;
  return key
    .normalize('NFD')
    .replace(ACCENTS, '')
    .replace(/[øłđħæœ]/g, (letter) => UNDECOMPOSED[letter] ?? letter)
    .normalize('NFC');
}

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
