import { GraphiQL } from 'graphiql';
import { getOperationAST, parse } from 'graphql';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import 'graphiql/style.css';
import './playground.css';
import { storedKey } from '../shared/key.ts';
import { KeyBox } from './key-box.js';
import { subscribe } from './subscribe.js';
import { TABS } from './tabs.js';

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

// A tab that logs in goes on as that customer.
let customerToken;
const logsIn = ({ query }) => /\blogIn\s*\(/.test(query);

// An authorization header typed into the editor wins, so that one can try a customer's token.
async function fetcher(given, options) {
  const request = withOwnName(given);
  const headers = new Headers({ 'content-type': 'application/json', ...options?.headers });
  const key = logsIn(request) ? customerToken : storedKey();
  if (key && !headers.has('authorization')) headers.set('authorization', `Bearer ${key}`);
  if (isSubscription(request)) return subscribe(request, headers.get('authorization'));
  const response = await fetch('graphql', {
    method: 'POST',
    headers,
    body: JSON.stringify(request),
  });
  const answer = await response.json();
  if (logsIn(request))
    customerToken = response.status === 401 ? undefined : (answer.data?.logIn?.token ?? customerToken);
  return answer;
}

createRoot(document.getElementById('root')).render(
  createElement(
    GraphiQL,
    { fetcher, defaultTabs: TABS },
    createElement(GraphiQL.Logo, null, createElement(KeyBox)),
  ),
);
