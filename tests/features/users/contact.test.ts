import { expect, test } from 'vitest';
import { startApp } from '../../support/app.js';
import { ADDRESS } from '../../support/client.js';
import { literal } from '../../support/literal.js';

test('a user has a phone, and an address a name and a phone, where they were given', async () => {
  const app = await startApp();
  const full = { ...ADDRESS, name: ' Front desk ', phone: '0113 496 0000 x12' };
  const { id } = await app.addUser({ phone: '+55 (12) 3923-5555', addresses: [full, ADDRESS] });
  const update = (input) =>
    app.get(
      `mutation { updateUser(id: "${id}", input: ${literal(input)}) { phone addresses { name phone } } }`,
    );
  const addresses = [
    { name: 'Front desk', phone: '0113 496 0000 x12' },
    { name: null, phone: null },
  ];
  expect(await update({ name: 'Other' })).toEqual({ phone: '+55 (12) 3923-5555', addresses });
  expect(await app.all('users', 'phone addresses { name phone }')).toEqual([
    { phone: '+55 (12) 3923-5555', addresses },
  ]);
  expect(await update({ phone: null })).toEqual({ phone: null, addresses });

  const items = [{ productId: (await app.addProduct({ stockCount: 1 })).id, quantity: 1 }];
  await app.get(
    `mutation { createOrder(input: ${literal({ userId: id, items, shippingAddress: full })}) { id } }`,
  );
  expect(await app.all('orders', 'shippingAddress { name phone }')).toEqual([
    { shippingAddress: addresses[0] },
  ]);
});
