export const ADMIN_KEY = 'only-for-the-frozen-store';

export function clientOf(url) {
  async function send(token, query, headers) {
    const authorization = token && { authorization: `Bearer ${token}` };
    const response = await fetch(`${url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...authorization, ...headers },
      body: JSON.stringify({ query }),
    });
    return response.json();
  }

  /** The value of the operation's first field, which must succeed. */
  async function get(query, token = ADMIN_KEY, headers = undefined) {
    const { data, errors } = await send(token, query, headers);
    if (errors) throw new Error(`${query}: ${errors[0].message}`);
    return Object.values(data)[0];
  }

  return { send, get, change: (field, ...rest) => get(`mutation { ${field} }`, ...rest) };
}
