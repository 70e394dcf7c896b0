import fc from 'fast-check';
import { expect, test } from 'vitest';
import { startApp } from '../../support/app.js';
import { download } from '../../support/client.js';
import * as op from '../../support/generated/operations.js';

const HOSTILE = [
  '=',
  '+',
  '-',
  '@',
  "'",
  '"',
  ',',
  ';',
  '|',
  '\t',
  '\r',
  '\n',
  '\r\n',
  ' ',
  '[',
  ']',
  '{',
  '\\',
  '\\n',
  '="1"',
  'sep=;',
  '007',
  '1,5',
  'null',
  'name',
  'é',
  'e\u0301',
  '😀',
  '\uFEFF',
  '\x1a',
  'Ã©',
  'http://',
  'x',
];
const text = fc
  .array(
    fc.oneof(
      { weight: 6, arbitrary: fc.constantFrom(...HOSTILE) },
      fc.string({ unit: 'grapheme', maxLength: 1 }),
    ),
    { minLength: 1, maxLength: 5 },
  )
  .map((parts) => parts.join(''))
  .filter((value) => value.trim());
const optional = (value) => fc.option(value, { nil: undefined, freq: 3 });
const few = (item) => fc.array(item, { maxLength: 3 });
const sku = text.filter((value) => !/\p{Cc}/u.test(value));
const price = fc.integer({ min: 2, max: 100_000_000 }).map((hundredths) => hundredths / 100);
const url = sku.map((path) => `https://example.com/${path}`);

const product = fc.record({
  name: text,
  price,
  costPrice: optional(fc.constant(0.01)),
  description: optional(text),
  sku: optional(sku),
  category: optional(text),
  tags: few(text),
  stockCount: fc.nat(1e6),
  isAvailable: fc.boolean(),
  images: few(fc.record({ url, alt: fc.option(text, { freq: 2 }) })),
  variants: few(
    fc.record({ name: text, sku: optional(sku), price: optional(price), stockCount: fc.nat(1e6) }),
  ),
  metadata: optional(fc.dictionary(text, fc.jsonValue({ maxDepth: 2 }), { maxKeys: 3 })),
});

const user = fc.record({
  email: fc.constantFrom('=a', '+a', '-a', "'a", "'=a", '"a,b"', 'δ'),
  name: text,
  age: fc.integer({ min: 18, max: 65 }),
  role: optional(text),
  bio: optional(text),
  isActive: fc.boolean(),
  addresses: few(fc.record({ street: text, city: text, postalCode: fc.constant('00123'), country: text })),
});

const KINDS = {
  users: {
    inputs: fc.sample(user, { seed: 6, numRuns: 300 }).map((input, index) => ({
      ...input,
      email: `${input.email}@d${index}.example`,
      username: `u_${index}`,
    })),
    create: op.CreateUsersDocument,
    export: [
      op.ExportUsersDocument,
      { columns: ['NAME', 'ID', 'EMAIL', 'AGE', 'ROLE', 'USERNAME', 'BIO', 'IS_ACTIVE', 'ADDRESSES'] },
    ],
    fields:
      'id createdAt email name age role username bio isActive addresses { street city state postalCode country }',
  },
  products: {
    inputs: fc
      .sample(product, { seed: 6, numRuns: 300 })
      .map((input, index) => ({ ...input, sku: input.sku && `${input.sku}#${index}` })),
    create: op.CreateProductsDocument,
    export: [op.ExportProductsDocument, {}],
    fields:
      'id createdAt name price costPrice description sku category tags stockCount isAvailable images { url alt } variants { id name sku price ownPrice stockCount } metadata slug',
  },
};

const cases = Object.keys(KINDS).flatMap((kind) =>
  ['STANDARD', 'EXCEL', 'EXCEL_SEMICOLON'].map((format) => [kind, format]),
);

test.each(cases)('%s exported as %s and imported into an empty store are the same', async (kind, format) => {
  const {
    inputs,
    create,
    export: [document, variables],
    fields,
  } = KINDS[kind];
  const [source, target] = [await startApp(), await startApp()];
  await source.get(create, { inputs });
  const file = await download(await source.get(document, { ...variables, format }));
  expect(await target.upload(kind, file)).toMatchObject({
    status: 200,
    created: 300,
    updated: 0,
    skipped: 0,
    problems: [],
    warnings: [],
    ignoredColumns: [],
  });
  expect(await target.all(kind, fields)).toEqual(await source.all(kind, fields));
  expect(await source.upload(kind, file)).toMatchObject({
    created: 0,
    updated: 300,
    unchanged: 300,
    changeSetId: null,
  });
  expect(await source.all(kind, 'version')).toEqual(Array(300).fill({ version: 1 }));
});

const SEEDS = {
  users:
    'id,email,first name,last name,dob,active,addresses\r\n1,a@example.com,"A, ""B""",Ç,01/02/1990,yes,"[{""city"":1}]"\r\n2,b@example.com,B,D,25.12.80,0,\r\n',
  products:
    'Handle;Title;Parent;Variant SKU;Variant Price;Qty;Option1 Value;Image Src;Tags;variants;metadata\nh;Cap;;A;1.299,00;3;S;http://a.example;"[""x""]";;{}\nh;;;B;2,5;-1;M;;;;\n;Other;;C;5;;;;a,b;"[{""name"":""x""}]";\n;Child;C;D;6;;;;;;\n',
};

test.each(Object.keys(SEEDS))(
  'damaged files of %s get a report or a refusal, never a crash or a hang',
  async (kind) => {
    const app = await startApp();
    const junk = fc.oneof(
      fc.uint8Array({ maxLength: 4 }),
      fc
        .constantFrom(...HOSTILE, '\0', '""', '[[', '[null]', '1e99', '9'.repeat(30), 'x'.repeat(3000))
        .map((part) => Buffer.from(part)),
    );
    const edits = fc.array(fc.tuple(fc.nat(SEEDS[kind].length), fc.nat(6), junk), {
      minLength: 1,
      maxLength: 5,
    });
    const statuses = new Set();
    await fc.assert(
      fc.asyncProperty(
        edits,
        fc.constantFrom('utf8', 'utf8', 'utf8', 'latin1', 'utf16le'),
        fc.boolean(),
        async (changes, encoding, dryRun) => {
          const bytes = changes.reduce(
            (file, [at, removed, added]) =>
              Buffer.concat([file.subarray(0, at), added, file.subarray(at + removed)]),
            Buffer.from(SEEDS[kind], encoding),
          );
          const { status } = await app.upload(kind, bytes, `onError=skip&dryRun=${dryRun}`);
          statuses.add(status);
          expect(
            [200, 422],
            app.log.findLast((line) => line.includes('internal')),
          ).toContain(status);
        },
      ),
      { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 400) },
    );
    expect(statuses).toEqual(new Set([200, 422]));
  },
);
