import { GraphiQL } from 'graphiql';
import { getOperationAST, parse } from 'graphql';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import 'graphiql/style.css';
import { subscribe } from './subscribe.js';
import { TABS } from './tabs.js';

const KEY_ITEM = 'stockroom:key';

// The key is kept for this browser tab only, and taken out of the address so that history does not hold it.
function takeKeyFromLink() {
  const key = new URLSearchParams(location.hash.slice(1)).get('key');
  if (!key) return false;
  sessionStorage.setItem(KEY_ITEM, key);
  history.replaceState(null, '', location.pathname);
  return true;
}

// Just after a change of tab, GraphiQL still sends the name of the last tab's operation.
function withOwnName({ operationName, ...request }) {
  const isOwn = new RegExp(`\\b(query|mutation|subscription)\\s+${operationName}\\b`).test(request.query);
  return isOwn ? { ...request, operationName } : request;
}

function isSubscription({ query, operationName }) {
  try {
    return getOperationAST(parse(query), operationName)?.operation === 'subscription';
  } catch {
    // The server says what is wrong with it.
    return false;
  }
}

// An authorization header typed into the editor wins, so that one can try a customer's token.
async function fetcher(given, options) {
  const request = withOwnName(given);
  const headers = new Headers({ 'content-type': 'application/json', ...options?.headers });
  const key = sessionStorage.getItem(KEY_ITEM);
  if (key && !headers.has('authorization')) headers.set('authorization', `Bearer ${key}`);
  if (isSubscription(request)) return subscribe(request, headers.get('authorization'));
  const response = await fetch('graphql', {
    method: 'POST',
    headers,
    body: JSON.stringify(request),
  });
  return response.json();
}

takeKeyFromLink();
addEventListener('hashchange', () => takeKeyFromLink() && location.reload());

const title = sessionStorage.getItem(KEY_ITEM) ? 'Stockroom (with key)' : 'Stockroom (anonymous)';
createRoot(document.getElementById('root')).render(
  createElement(GraphiQL, { fetcher, defaultTabs: TABS }, createElement(GraphiQL.Logo, null, title)),
);
