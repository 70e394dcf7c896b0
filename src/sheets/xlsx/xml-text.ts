const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const ENCODED = /&(?:#(\d{1,8})|#x([\da-fA-F]{1,8})|(amp|lt|gt|quot|apos));|\r\n?/g;

/** Only XML's own five entities are known. saxen's decoder would cut a character past U+FFFF in half. */
export function decodeXml(xml: string): string {
  if (!xml.includes('&') && !xml.includes('\r')) return xml;
  return xml.replace(ENCODED, (whole, decimal?: string, hex?: string, name?: string) => {
    if (whole.startsWith('\r')) return '\n';
    if (name) return ENTITIES[name] as string;
    const code = decimal ? Number(decimal) : parseInt(hex as string, 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

/** A workbook writes what XML cannot hold as `_x000D_`, and an underscore that only looks like that as `_x005F_`. */
export const unescapeText = (text: string): string =>
  text.includes('_x')
    ? text.replace(/_x([\da-fA-F]{4})_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    : text;

const UNWRITABLE = '\\0-\\x08\\x0b\\x0c\\x0e-\\x1f\\ufffe\\uffff';
const SPECIAL = new RegExp(`[&<>\\r${UNWRITABLE}]|_(?=x[\\da-fA-F]{4}[_${UNWRITABLE}])`, 'g');
const WRITTEN: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' };

/** The reverse of both. */
export const escapeText = (text: string): string =>
  text.replace(
    SPECIAL,
    (char) => WRITTEN[char] ?? `_x${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
