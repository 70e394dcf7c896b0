import { ApolloClient, CombinedGraphQLErrors, HttpLink, InMemoryCache } from '@apollo/client/core';
import {
  AddUserDocument,
  type CreateUserInput,
  UserPageDocument,
  type UserPageQueryVariables,
} from '../generated/operations.js';

interface Problem {
  loc: (string | number)[];
  msg: string;
}

const PAGE_SIZE = 3;

const element = <Type extends HTMLElement>(selector: string) => document.querySelector(selector) as Type;
const input = (name: string) => document.querySelector<HTMLInputElement>(`input[name="${CSS.escape(name)}"]`);
const text = (name: string) => input(name)?.value ?? '';
const say = (message: string) => (element('#status').textContent = message);
const form = element<HTMLFormElement>('#user');
const addresses = element('#addresses');

const client = new ApolloClient({
  cache: new InMemoryCache(),
  link: new HttpLink({
    uri: () => `${text('server')}/graphql`,
    fetch: (url, init) =>
      fetch(url, { ...init, headers: { ...init?.headers, authorization: `Bearer ${text('key')}` } }),
  }),
});

function showProblems(error: unknown) {
  const problems = CombinedGraphQLErrors.is(error)
    ? error.errors.flatMap(({ extensions }) => (extensions?.detail ?? []) as Problem[])
    : [];
  for (const { loc, msg } of problems) {
    const field = input(loc.join('.'));
    field?.setAttribute('aria-invalid', 'true');
    field?.nextElementSibling?.replaceChildren(msg);
  }
  const allShown = problems.length > 0 && problems.every(({ loc }) => input(loc.join('.')));
  say(allShown ? 'Please correct the marked fields.' : (error as Error).message);
}

async function showPage(variables: UserPageQueryVariables) {
  const { data } = await client.query({ query: UserPageDocument, variables, fetchPolicy: 'network-only' });
  if (!data) return;
  const { nodes, pageInfo, totalCount } = data.users;
  element('#users').replaceChildren(
    ...nodes.map(({ name, email }) =>
      Object.assign(document.createElement('li'), { textContent: `${name} (${email})` }),
    ),
  );
  const link = (selector: string, enabled: boolean, page: UserPageQueryVariables) =>
    Object.assign(element(selector), {
      disabled: !enabled,
      onclick: () => showPage(page).catch(showProblems),
    });
  link('#previous', pageInfo.hasPreviousPage, { last: PAGE_SIZE, before: pageInfo.startCursor });
  link('#next', pageInfo.hasNextPage, { first: PAGE_SIZE, after: pageInfo.endCursor });
  say(`${totalCount} users`);
}

function userInForm(): CreateUserInput {
  return {
    email: text('input.email'),
    name: text('input.name'),
    // Anything that is no number is sent as null, and the server says what is wrong with it.
    age: Number(text('input.age') || NaN),
    addresses: [...addresses.children].map((_, index) => {
      const part = (name: string) => text(`input.addresses.${index}.${name}`);
      return {
        street: part('street'),
        city: part('city'),
        postalCode: part('postalCode'),
        country: part('country'),
      };
    }),
  };
}

async function createUser() {
  for (const field of form.querySelectorAll('input')) {
    field.removeAttribute('aria-invalid');
    field.nextElementSibling?.replaceChildren();
  }
  await client.mutate({ mutation: AddUserDocument, variables: { input: userInForm() } });
  form.reset();
  addresses.replaceChildren();
  await showPage({ last: PAGE_SIZE });
}

function onSubmit(target: HTMLElement, action: () => Promise<void>) {
  target.addEventListener('submit', (event) => {
    event.preventDefault();
    action().catch(showProblems);
  });
}

onSubmit(element('#connection'), () => showPage({ first: PAGE_SIZE }));
onSubmit(form, createUser);
element('#add-address').addEventListener('click', () => {
  const address = element<HTMLTemplateElement>('#address').content.cloneNode(true) as DocumentFragment;
  for (const field of address.querySelectorAll('input'))
    field.name = `input.addresses.${addresses.children.length}.${field.name}`;
  addresses.append(address);
});
