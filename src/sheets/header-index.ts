import { exactKey, headerKey, type HeaderName } from './layout.js';

// Names come from the vocabularies alone, so this stays small.
const NAME_KEYS = new Map<string, string>();

const withRemarks = (header: string) => `(${exactKey(header)})`;

function keyOfName(name: string): string {
  let key = NAME_KEYS.get(name);
  if (key === undefined) NAME_KEYS.set(name, (key = /[([]/.test(name) ? withRemarks(name) : exactKey(name)));
  return key;
}

/** Finds names among a row's cells. */
export class HeaderIndex {
  private readonly keys: string[];
  private readonly positions = new Map<string, number[]>();

  constructor(headers: string[]) {
    this.keys = headers.map((header) => header && headerKey(header));
    headers.forEach((header, position) => {
      for (const key of header ? [this.keys[position] as string, withRemarks(header)] : []) {
        if (!this.positions.get(key)?.push(position)) this.positions.set(key, [position]);
      }
    });
  }

  find(name: HeaderName): number[] {
    if (typeof name === 'string') return this.positions.get(keyOfName(name)) ?? [];
    return this.keys.flatMap((key, position) => (key && name.test(key) ? position : []));
  }
}
