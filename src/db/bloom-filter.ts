// 16 MB, in which a million keys expect less than one false alarm between them.
const BITS = 2 ** 27;
const PROBES = 5;

/** Tells for certain that a key is new, in a fixed amount of memory. */
export class BloomFilter {
  private readonly words = new Int32Array(BITS / 32);

  /** Gives whether the key may have been added before. */
  add(key: string): boolean {
    let [place, step] = [0x811c9dc5, 0x9e3779b1];
    for (let index = 0; index < key.length; index++) {
      const code = key.charCodeAt(index);
      place = Math.imul(place ^ code ^ (place >>> 15), 0x01000193);
      step = Math.imul(step ^ code ^ (step >>> 13), 0x85ebca6b);
    }
    let isKnown = true;
    for (let probe = 0; probe < PROBES; probe++) {
      place = (place + step) | 0;
      const bit = Math.imul(place ^ (place >>> 16), 0x7feb352d) >>> 5;
      const [word, mask] = [this.words[bit >>> 5] as number, 1 << (bit & 31)];
      isKnown &&= (word & mask) !== 0;
      this.words[bit >>> 5] = word | mask;
    }
    return isKnown;
  }
}
