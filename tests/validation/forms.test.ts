import { ajvResolver } from '@hookform/resolvers/ajv';
import rjsf from '@rjsf/validator-ajv8';
import { Ajv } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { startApp } from '../support/app.js';
import { ADDRESS, PASSWORD, someUser } from '../support/client.js';

const schemaOf = (app, name, options = '') =>
  app.anonymous.get(`{ inputSchema(name: "${name}" ${options}) }`);

test('Ajv loads the schema of every input type as it comes, without a warning', async () => {
  const app = await startApp();
  const { types } = await app.get('{ __schema { types { name kind } } }');
  const warnings = [];
  const logger = { ...console, warn: (text) => warnings.push(text) };
  for (const { name } of types.filter(({ kind }) => kind === 'INPUT_OBJECT')) {
    const draft7 = await schemaOf(app, name, 'dialect: DRAFT_07');
    expect(new Ajv({ logger }).validate(draft7, 7)).toBe(false);
    expect(new Ajv2020({ logger }).validate(await schemaOf(app, name), 7)).toBe(false);
  }
  expect(warnings).toEqual([]);
});

test.each(['', 'formats: true'])(
  'form libraries find the faults that the server finds (%s)',
  async (formats) => {
    const app = await startApp();
    const schema = await schemaOf(app, 'CreateUserInput', `dialect: DRAFT_07 ${formats}`);
    const good = someUser({ password: PASSWORD, addresses: [ADDRESS] });
    const bad = {
      ...good,
      email: 'nobody',
      age: 17,
      password: 'short',
      addresses: [{ ...ADDRESS, city: ' ' }],
    };

    const inRjsf = (value) => [
      ...new Set(rjsf.validateFormData(value, schema).errors.map(({ property }) => property)),
    ];
    expect([inRjsf(good), inRjsf(bad)]).toEqual([[], ['.email', '.age', '.password', '.addresses.0.city']]);

    const inHookForm = async (value) =>
      Object.keys((await ajvResolver(schema)(value, undefined, { fields: {} })).errors);
    expect([await inHookForm(good), await inHookForm(bad)]).toEqual([
      [],
      ['email', 'age', 'password', 'addresses'],
    ]);
  },
);

test('a filter that holds itself can be checked by a form', async () => {
  const app = await startApp();
  const schema = await schemaOf(app, 'UserFilter', 'dialect: DRAFT_07');
  expect(
    [{ minAge: 3 }, { minAge: 'x' }].map((inner) => rjsf.isValid(schema, { or: [inner] }, schema)),
  ).toEqual([true, false]);
});

test('passwords and e-mail addresses are marked', async () => {
  const app = await startApp();
  const marks = async (options) => {
    const { email, password, name } = (await schemaOf(app, 'SignUpInput', options)).properties;
    return [email, password, name].map(({ format, writeOnly }) => ({ format, writeOnly }));
  };
  expect(await marks('formats: true')).toEqual([
    { format: 'email' },
    { format: 'password', writeOnly: true },
    {},
  ]);
  expect(await marks('')).toEqual([{}, { writeOnly: true }, {}]);
});
