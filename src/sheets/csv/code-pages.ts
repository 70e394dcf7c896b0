import chardet from 'chardet';
import iconv from 'iconv-lite';

// A detector's statistics need more text than a list of names has, and a wrong guess garbles them silently.
// So a code page counts only if the words it gives could be written in one language each.

const latin = (...alphabets: string[]) => alphabets.map((letters) => new RegExp(`^[a-z${letters}]+$`));
const script = (letters: string) => [new RegExp(`^[${letters}]+$`, 'u')];

const WESTERN = latin(
  'àâæçéèêëîïôœùûüÿ',
  'äöüßé',
  'áéíñóúüºª',
  'áàâãçéêíóôõúüºª',
  'àèéìíòóùú',
  'åäöéü',
  'æøåé',
  'àçèéíïòóúü',
  'áéëïóöüè',
  'áíéšž',
  // These are the same letters in the other Latin code pages, so any mixture of them is safe.
  'áâäçéëíîóôöúüß',
);
const CENTRAL = latin('ąćęłńóśźż', 'áčďéěíňóřšťúůýžäĺľôŕ', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž', 'äöüßé');
const CYRILLIC = script('а-яёіїєґўјљњћђџ');
const EAST_ASIAN = 'ａ-ｚ\\p{Script=Han}';

const CODE_PAGES: Record<string, RegExp[]> = {
  'windows-1252': WESTERN,
  'windows-1250': CENTRAL,
  'windows-1251': CYRILLIC,
  'windows-1253': script('ά-ώΐ'),
  'windows-1254': latin('âçğıîöşûü\u0307'),
  'windows-1255': script('א-ת'),
  'windows-1256': script('\\p{Script=Arabic}'),
  'windows-1257': latin('ąčęėįšųūž', 'āčēģīķļņšūž'),
  'iso-8859-2': CENTRAL,
  'koi8-r': CYRILLIC,
  macintosh: WESTERN,
  cp850: WESTERN,
  shift_jis: script(`${EAST_ASIAN}ぁ-ヿ`),
  gb18030: script(EAST_ASIAN),
  big5: script(EAST_ASIAN),
  'euc-kr': script('가-힣'),
};

const USUAL = 'windows-1252';
// Almost any pair of bytes is a letter in these, so that one of them fits says little.
const DOUBLE_BYTE = ['shift_jis', 'gb18030', 'big5', 'euc-kr'];
const SURE = 60;
const ENOUGH_TO_DETECT = 20;

// Signs that stand in ordinary text only beside certain things. Elsewhere they are another code page's letters.
const STRAY_SIGN =
  /[\x80-\x9f\uFFFD¤¦¨¬¯¸¶ƒˆ˜†‡‰]|\p{L}[£¥¢¡¿§±¹¼½¾µ‚„‹÷]|[£¥¢©®§±²³¹¼½¾™›÷]\p{Ll}|(?<![\dmtn])[²³]|\p{L}[“”•…«»]\p{L}|[\u2500-\u25ff]/u;

function isWord(word: string, alphabets: RegExp[]): boolean {
  if (/^[ -~]*$/.test(word) || /^(µ[a-z]|[øØºª])$/.test(word)) return true;
  const lower = word.toLowerCase();
  if (!alphabets.some((alphabet) => alphabet.test(lower))) return false;
  const capitalAfterSmall = /[^\P{Ll}ß][^\P{Lu}A-Z]|^\p{Lu}[^\P{Lu}A-Z]\p{Ll}|^[^\P{Ll}a-z]\p{Lu}/u.test(
    word,
  );
  const accentsOnly = word.length > 2 && /^[^\P{Script=Latin}a-z]+$/u.test(lower);
  // Italian has these two only at the end; in the middle they are Czech letters read as Western.
  const misplacedGrave = /ì.|(?<!o)ù./.test(lower);
  return !capitalAfterSmall && !accentsOnly && !misplacedGrave;
}

function isPlausible(samples: Buffer[], name: string, alphabets: RegExp[]): boolean {
  const odd = samples.filter((sample) => {
    const text = iconv.decode(sample, name);
    return (
      STRAY_SIGN.test(text) || !(text.match(/[\p{L}\p{M}]+/gu) ?? []).every((word) => isWord(word, alphabets))
    );
  });
  return odd.length <= samples.length / 25;
}

function detected(text: Buffer, fitting: string[]): string | undefined {
  const [best, next] = chardet.analyse(text).filter(({ name }) => fitting.includes(name.toLowerCase()));
  return best && best.confidence >= SURE && best.confidence > 2 * (next?.confidence ?? 0)
    ? best.name.toLowerCase()
    : undefined;
}

/** `samples` are the file's words that have bytes outside ASCII. `clear` is set only when there is no real doubt. */
export function judgeCodePages(samples: Buffer[]): { clear: string | undefined; fitting: string[] } {
  const text = Buffer.from(samples.map((sample) => sample.toString('latin1')).join(' '), 'latin1');
  const all = Object.entries(CODE_PAGES).flatMap(([name, alphabets]) =>
    isPlausible(samples, name, alphabets) ? name : [],
  );
  const readings = all.map((name) => iconv.decode(text, name));
  const fitting = all.filter((_, index) => readings.indexOf(readings[index] as string) === index);

  const [first = '', rival] = fitting;
  if (first === USUAL || (first && !rival && !DOUBLE_BYTE.includes(first))) return { clear: first, fitting };
  return { clear: samples.length >= ENOUGH_TO_DETECT ? detected(text, fitting) : undefined, fitting };
}
