const NAMED = new Map(
  Object.entries({
    amp: '&',
    quot: '"',
    apos: "'",
    lt: '<',
    gt: '>',
    nbsp: ' ',
    szlig: 'ß',
    oelig: 'œ',
    deg: '°',
  }),
);
const ACCENTS = new Map(
  Object.entries({
    grave: 0x300,
    acute: 0x301,
    circ: 0x302,
    tilde: 0x303,
    uml: 0x308,
    ring: 0x30a,
    cedil: 0x327,
  }),
);

function characterOf(name: string): string | undefined {
  const code = /^#\d+$/.test(name) ? Number(name.slice(1)) : 0;
  if (code >= 32 && code < 0xd800) return String.fromCodePoint(code);
  const accent = ACCENTS.get(name.slice(1));
  return accent ? (name.charAt(0) + String.fromCodePoint(accent)).normalize() : NAMED.get(name);
}

/** For plain text that a shop has escaped for HTML, as in `Cr&egrave;me 5&quot;`. An unknown entity stays. */
export const withoutEntities = (text: string): string =>
  text.replace(/&(#?\w{2,7});/g, (entity, name: string) => characterOf(name) ?? entity);
