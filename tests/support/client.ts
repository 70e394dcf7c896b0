import { print } from 'graphql';
import { expect } from 'vitest';
import { CreateProductDocument, CreateUserDocument, LogInDocument } from './generated/operations.js';

export const PASSWORD = 'Correct horse 1';
export const ADDRESS = { street: '1 Test Street', city: 'Leeds', postalCode: 'LS1', country: 'GB' };
export const UNKNOWN_ID = '01900000-0000-7000-8000-000000000000';

let serial = 0;
export const someUser = (fields = {}) => ({
  email: `user${++serial}@example.com`,
  name: 'Test User',
  age: 30,
  ...fields,
});
export const someProduct = (fields = {}) => ({ name: 'Test product', price: 10, ...fields });

/** An answer's one error as its code and its problems, each as "place type". */
export function refusalIn({ errors }) {
  expect(errors).toHaveLength(1);
  const { code, detail } = errors[0].extensions;
  return [code, ...briefly(detail ?? [])];
}

export const briefly = (problems) => problems.map(({ loc, type }) => `${loc.join('.')} ${type}`);

export class Client {
  constructor(url, token) {
    this.url = url;
    this.token = token;
  }

  as(token) {
    return new Client(this.url, token);
  }

  get anonymous() {
    return this.as(undefined);
  }

  fetch(path, { headers, ...init } = {}) {
    return fetch(this.url + path, {
      ...init,
      headers: { ...(this.token && { authorization: `Bearer ${this.token}` }), ...headers },
    });
  }

  post(body, headers) {
    return this.fetch('/graphql', {
      method: 'POST',
      body,
      headers: { 'content-type': 'application/json', ...headers },
    });
  }

  /** The whole answer. */
  async send(document, variables, headers) {
    const query = typeof document === 'string' ? document : print(document);
    return (await this.post(JSON.stringify({ query, variables }), headers)).json();
  }

  /** The value of the operation's first field, which must succeed. */
  async get(document, variables, headers) {
    const { data, errors } = await this.send(document, variables, headers);
    expect(errors).toBeUndefined();
    return Object.values(data)[0];
  }

  async refusal(document, variables, headers) {
    return refusalIn(await this.send(document, variables, headers));
  }

  addUser(fields) {
    return this.get(CreateUserDocument, { input: someUser(fields) });
  }

  addProduct(fields) {
    return this.get(CreateProductDocument, { input: someProduct(fields) });
  }

  async addCustomer(fields) {
    const user = await this.addUser({ password: PASSWORD, ...fields });
    const { token } = await this.anonymous.get(LogInDocument, { email: user.email, password: PASSWORD });
    return Object.assign(this.as(token), { user });
  }

  async addKey(access) {
    const { id, token } = await this.get(
      `mutation { createApiKey(name: "test", access: ${access}) { id token } }`,
    );
    return Object.assign(this.as(token), { keyId: id });
  }

  async count(list) {
    return (await this.get(`{ ${list} { totalCount } }`)).totalCount;
  }

  /** Every node of a list, page by page. */
  async all(list, fields) {
    const nodes = [];
    for (let after = null; ;) {
      const page = await this.get(
        `query ($after: String) { ${list}(first: 100, after: $after) { nodes { ${fields} } pageInfo { hasNextPage endCursor } } }`,
        { after },
      );
      nodes.push(...page.nodes);
      if (!page.pageInfo.hasNextPage) return nodes;
      after = page.pageInfo.endCursor;
    }
  }

  async upload(kind, body, options = '', headers = {}) {
    const response = await this.fetch(`/imports/${kind}?${options}`, {
      method: 'POST',
      body,
      headers,
      duplex: 'half',
    });
    return { status: response.status, ...(await response.json()) };
  }
}

export async function download({ downloadUrl }) {
  const response = await fetch(downloadUrl);
  expect(response.status).toBe(200);
  return Buffer.from(await response.arrayBuffer());
}
