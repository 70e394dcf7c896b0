import fc from 'fast-check';
import { expect, test } from 'vitest';
import { startApp } from './support/app.js';
import { ADDRESS } from './support/client.js';
import * as op from './support/generated/operations.js';

// The same seeded steps run on each engine, and each must agree with this model.

const WORDS = [
  'apple',
  'Apple',
  'Äpfel',
  'éclair',
  'Zebra',
  'zeal',
  'Привет',
  'привет мир',
  'a_b',
  '50%',
  'ab',
  'a b',
  '茶',
  '😀x',
];
const word = fc.constantFrom(...WORDS);
const optional = (value) => fc.option(value, { nil: null, freq: 3 });
const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const cents = fc.integer({ min: 1, max: 6 }).map((step) => (step * 105) / 100);
const search = fc
  .array(fc.constantFrom('app', 'APFEL', 'e', 'ECL', 'ИВЕ', '_', '%', '茶', 'b', 'example'), { maxLength: 2 })
  .map((words) => words.join(' '));

const lower = (text) => text?.toLowerCase() ?? null;
const plain = (text) => text?.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '') ?? null;
const statusOf = (count) => (count > 20 ? 'IN_STOCK' : count > 0 ? 'LOW_STOCK' : 'OUT_OF_STOCK');

const KINDS = {
  users: {
    documents: [op.CreateUserDocument, op.UpdateUserDocument, op.DeleteUserDocument, op.ListUsersDocument],
    unique: 'email',
    fields: {
      email: fc.nat(150).map((number) => `u${number}@example.com`),
      name: word,
      age: fc.integer({ min: 18, max: 22 }),
      role: optional(word),
      isActive: fc.boolean(),
      addresses: fc.array(
        fc.constantFrom('GB', 'gb', 'FR').map((country) => ({ ...ADDRESS, country })),
        { maxLength: 2 },
      ),
    },
    text: (user) => [user.name, user.email],
    filters: {
      role: [word, (user, role) => lower(user.role) === lower(role)],
      minAge: [fc.integer({ min: 18, max: 22 }), (user, age) => user.age >= age],
      maxAge: [fc.integer({ min: 18, max: 22 }), (user, age) => user.age <= age],
      isActive: [fc.boolean(), (user, active) => user.isActive === active],
      country: [
        fc.constantFrom('Gb', 'fr'),
        (user, name) => user.addresses.some(({ country }) => lower(country) === lower(name)),
      ],
    },
    sorts: {
      NAME: (user) => plain(user.name),
      EMAIL: (user) => user.email,
      AGE: (user) => user.age,
      CREATED_AT: (user) => user.id,
    },
  },
  products: {
    documents: [
      op.CreateProductDocument,
      op.UpdateProductDocument,
      op.DeleteProductDocument,
      op.ListProductsDocument,
    ],
    unique: 'sku',
    fields: {
      name: word,
      price: cents,
      sku: optional(fc.tuple(fc.constantFrom('s', 'S'), fc.nat(40)).map((parts) => parts.join(''))),
      category: optional(word),
      tags: fc.array(word, { maxLength: 4 }),
      stockCount: fc.constantFrom(0, 1, 20, 21),
      isAvailable: fc.boolean(),
    },
    text: (product) => [product.name, product.sku, product.category, ...product.tags],
    filters: {
      category: [word, (product, category) => lower(product.category) === lower(category)],
      tags: [
        fc.array(word, { maxLength: 2 }),
        (product, tags) => tags.every((tag) => product.tags.map(lower).includes(lower(tag))),
      ],
      minPrice: [cents, (product, price) => product.price >= price],
      maxPrice: [cents, (product, price) => product.price <= price],
      isAvailable: [fc.boolean(), (product, available) => product.isAvailable === available],
      stockStatus: [
        fc.constantFrom(0, 1, 21).map(statusOf),
        (product, status) => statusOf(product.stockCount) === status,
      ],
    },
    sorts: {
      NAME: (product) => plain(product.name),
      PRICE: (product) => product.price,
      CATEGORY: (product) => plain(product.category),
      STOCK_COUNT: (product) => product.stockCount,
      CREATED_AT: (product) => product.id,
    },
  },
};

function matches(kind, record, filter) {
  return Object.entries(filter).every(([name, value]) => {
    if (name === 'or') return value.some((inner) => matches(kind, record, inner));
    if (name === 'not') return !matches(kind, record, value);
    if (name === 'search')
      return plain(value)
        .split(' ')
        .every((part) => kind.text(record).some((text) => plain(text)?.includes(part)));
    return kind.filters[name][1](record, value);
  });
}

function compare(kind, sort, a, b) {
  for (const { field, direction } of [
    ...sort,
    { field: 'CREATED_AT', direction: sort.at(-1)?.direction ?? 'ASC' },
  ]) {
    const [left, right] = [a, b].map(kind.sorts[field]);
    if (left === right) continue;
    if (left === null || right === null) return left === null ? 1 : -1;
    const order =
      typeof left === 'string' ? Buffer.compare(Buffer.from(left), Buffer.from(right)) : left - right;
    return direction === 'ASC' ? order : -order;
  }
  return 0;
}

function stepsOf(kind) {
  const conditions = Object.entries({ ...kind.filters, search: [search] }).map(([name, [value]]) =>
    value.map((given) => ({ [name]: given })),
  );
  const { filter } = fc.letrec((self) => ({
    filter: fc.oneof(
      { maxDepth: 3 },
      fc.array(fc.oneof(...conditions), { maxLength: 2 }).map((parts) => Object.assign({}, ...parts)),
      fc.record({ or: fc.array(self('filter'), { maxLength: 3 }) }),
      fc.record({ not: self('filter') }),
    ),
  }));
  const sort = fc.array(
    fc.record({
      field: fc.constantFrom(...Object.keys(kind.sorts)),
      direction: fc.constantFrom('ASC', 'DESC'),
    }),
    { maxLength: 3 },
  );
  return fc.oneof(
    { weight: 4, arbitrary: fc.record({ create: fc.record(kind.fields) }) },
    { weight: 2, arbitrary: fc.record({ update: some(kind.fields), target: fc.nat() }) },
    { weight: 1, arbitrary: fc.record({ remove: fc.constant(true), target: fc.nat() }) },
    {
      weight: 4,
      arbitrary: fc.record({ filter, sort, size: fc.integer({ min: 2, max: 12 }), forwards: fc.boolean() }),
    },
  );
}

test.each(Object.keys(KINDS))(
  'random writes, filters, sorts and page walks of %s match the model',
  async (name) => {
    const kind = KINDS[name];
    const [create, update, remove, list] = kind.documents;
    const app = await startApp();
    const records = [];
    const clashes = (input, self) =>
      input[kind.unique] != null &&
      records.some((other) => other !== self && lower(other[kind.unique]) === lower(input[kind.unique]));

    async function walk({ filter, sort, size, forwards }, expectedCount) {
      const ids = [];
      for (let cursor = null; ;) {
        const { nodes, pageInfo, totalCount } = await app.get(list, {
          filter,
          sort,
          ...(forwards ? { first: size, after: cursor } : { last: size, before: cursor }),
        });
        expect(totalCount).toBe(expectedCount);
        ids[forwards ? 'push' : 'unshift'](...nodes.map(({ id }) => id));
        if (!(forwards ? pageInfo.hasNextPage : pageInfo.hasPreviousPage)) return ids;
        cursor = forwards ? pageInfo.endCursor : pageInfo.startCursor;
      }
    }

    for (const step of fc.sample(stepsOf(kind), { seed: 20, numRuns: 400 })) {
      const target = records[step.target % records.length];
      const input = step.create ?? step.update;
      if (step.filter) {
        const expected = records
          .filter((record) => matches(kind, record, step.filter))
          .sort((a, b) => compare(kind, step.sort, a, b));
        expect(await walk(step, expected.length), JSON.stringify(step)).toEqual(expected.map(({ id }) => id));
      } else if (!step.create && !target) {
        continue;
      } else if (step.remove) {
        await app.get(remove, { id: records.splice(records.indexOf(target), 1)[0].id });
      } else if (clashes(input, target)) {
        expect(await app.refusal(target ? update : create, { id: target?.id, input })).toEqual([
          'CONFLICT',
          `input.${kind.unique} unique`,
        ]);
      } else if (target) {
        Object.assign(target, input, { version: target.version + 1 });
        expect((await app.get(update, { id: target.id, input })).version).toBe(target.version);
      } else {
        records.push({ ...input, version: 1, id: (await app.get(create, { input })).id });
      }
    }
    expect(records.length).toBeGreaterThan(20);
  },
);
