import { createWriteStream } from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { stringify } from 'csv-stringify/sync';

// Every record follows from its index, so that an answer can be checked without keeping the data.

const SYLLABLES = [...'bcdfghjklmnprstvwxyz'].flatMap((consonant) =>
  [...'aeiou'].map((vowel) => consonant + vowel),
);

function hash(index, salt) {
  let value = Math.imul(index + 1, 0x9e3779b1) ^ Math.imul(salt, 0x85ebca6b);
  value = Math.imul(value ^ (value >>> 16), 0x7feb352d);
  value = Math.imul(value ^ (value >>> 15), 0x846ca68b);
  return (value ^ (value >>> 16)) >>> 0;
}

function word(index, salt, syllables) {
  const text = Array.from(
    { length: syllables },
    (_, place) => SYLLABLES[hash(index, salt + place) % 100],
  ).join('');
  return text[0].toUpperCase() + text.slice(1);
}

export const CATEGORIES = Array.from({ length: 50 }, (_, index) => word(index, 90, 3));

export const idOf = (index) =>
  `0190${index.toString(16).padStart(8, '0').replace(/^.{4}/, '$&-')}-7000-8000-000000000000`;

export function userAt(index) {
  const [first, last] = [word(index, 10, 2), word(index, 20, 4)];
  const email = `${first}.${last}${index}@example.com`.toLowerCase();
  return {
    email,
    name: `${first} ${last}`,
    age: 18 + (hash(index, 1) % 48),
    role: ['', 'buyer', 'staff', ''][index % 4],
  };
}

export function productAt(index) {
  return {
    id: idOf(index),
    name: `${word(index, 30, 2)} ${word(index, 40, 4)}`,
    sku: `SKU-${index}`,
    price: (100 + (hash(index, 2) % 50_000)) / 100,
    category: CATEGORIES[hash(index, 3) % CATEGORIES.length],
    stockCount: hash(index, 4) % 500,
    isAvailable: index % 10 !== 0,
  };
}

const TAGS = Array.from({ length: 200 }, (_, index) => word(index, 70, 3).toLowerCase());

/** The same product as a real shop would have it. */
export function fullProductAt(index) {
  const { stockCount, ...product } = productAt(index);
  return {
    ...product,
    description: Array.from({ length: 30 }, (_, place) => word(index, 100 + 3 * place, 3)).join(' '),
    tags: [0, 1].map((place) => TAGS[100 * place + (hash(index, 5 + place) % 100)]),
    images: [1, 2].map((place) => ({ url: `https://example.com/${index}/${place}.jpg` })),
    variants: ['S', 'M', 'L'].map((name) => ({ name, sku: `${product.sku}-${name}`, stockCount })),
  };
}

export function writeCsv(path, recordAt, count) {
  function* chunks() {
    yield `${Object.keys(recordAt(0))}\r\n`;
    for (let start = 0; start < count; start += 1000) {
      const length = Math.min(1000, count - start);
      const rows = Array.from({ length }, (_, offset) => Object.values(recordAt(start + offset)));
      yield stringify(rows, { record_delimiter: 'windows', cast: { boolean: String } });
    }
  }
  return pipeline(Readable.from(chunks()), createWriteStream(path));
}

/** Indexes spread over the whole table, the same in every run. */
export const sampleOf = (count, size) => Array.from({ length: size }, (_, place) => hash(place, 99) % count);
