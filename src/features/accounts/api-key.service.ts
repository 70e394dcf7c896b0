import { newStamps } from '../../db/records.js';
import type { Store } from '../../db/store.js';
import type { ApiKeyRow } from '../../db/tables/accounts.js';
import { refusal } from '../../errors.js';
import { notFound, problemAt } from '../../validation/problem.js';
import type { CreateApiKeyArgs } from './account.input.js';
import { apiKeyRows, deleteApiKey, insertApiKey } from './account.queries.js';
import type { Access, ApiKey, NewApiKey } from './account.type.js';
import { hashToken, newToken } from './token.js';

function toApiKey({ id, name, access, created_at }: ApiKeyRow): ApiKey {
  return { id, name, access: access as Access, createdAt: created_at };
}

export async function listApiKeys(db: Store): Promise<ApiKey[]> {
  return (await apiKeyRows(db)).map(toApiKey);
}

export async function createApiKey(db: Store, { name, access }: CreateApiKeyArgs): Promise<NewApiKey> {
  const token = newToken('apiKey');
  const { id, createdAt } = newStamps();
  const row = { id, name, access, token_hash: hashToken(token), created_at: createdAt };
  await db.write((tx) => insertApiKey(tx, row));
  return { ...toApiKey(row), token };
}

export async function revokeApiKey(db: Store, id: string): Promise<ApiKey> {
  const row = await db.write((tx) => deleteApiKey(tx, id));
  if (!row) throw refusal([problemAt(['id'], notFound('API key'), id)]);
  return toApiKey(row);
}
