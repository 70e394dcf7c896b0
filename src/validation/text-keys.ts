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
