// Creates two users and prints all users as CSV. With the server running: npm run example:script
import { readFileSync } from 'node:fs';
import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import { print } from 'graphql';
import { AddUsersDocument, ExportAllUsersDocument } from './generated/operations.js';

const url = process.env.STOCKROOM_URL ?? 'http://127.0.0.1:4000';
const key = process.env.STOCKROOM_ADMIN_KEY ?? readFileSync('data/admin.key', 'utf8').trim();

async function send<Data, Variables>(
  document: TypedDocumentNode<Data, Variables>,
  variables: Variables,
  headers = {},
) {
  const response = await fetch(`${url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', authorization: `Bearer ${key}`, ...headers },
    body: JSON.stringify({ query: print(document), variables }),
  });
  const { data, errors } = (await response.json()) as { data: Data; errors?: { message: string }[] };
  if (errors) throw new Error(errors.map(({ message }) => message).join('\n'));
  return data;
}

const inputs = [
  { email: 'first@example.com', name: 'First User', age: 30, role: 'buyer' },
  { email: 'second@example.com', name: 'Second User', age: 45 },
];
// With this key, running the script again within a day gets the first answer and writes nothing.
await send(AddUsersDocument, { inputs }, { 'idempotency-key': 'example-script' });

const { exportUsers } = await send(ExportAllUsersDocument, {});
process.stdout.write(await (await fetch(exportUsers.downloadUrl)).text());
