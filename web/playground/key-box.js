import { createElement, useEffect, useState } from 'react';
import { storedKey, switchKey } from '../shared/key.ts';

const VERDICTS = {
  ADMIN: 'admin key',
  READER: 'reader key',
  FORBIDDEN: "customer's token",
  UNAUTHENTICATED: 'wrong key',
};

async function verdictOn(key) {
  if (!/^[!-~]+$/.test(key)) return VERDICTS.UNAUTHENTICATED;
  const response = await fetch('graphql?query={myAccess}', { headers: { authorization: `Bearer ${key}` } });
  const { data, errors } = await response.json();
  return VERDICTS[data?.myAccess ?? errors[0].extensions.code];
}

/** Takes a key, and says what the server makes of it. Entering nothing forgets the key. */
export function KeyBox() {
  const key = storedKey();
  const [verdict, setVerdict] = useState(key ? 'checking the key' : 'anonymous');
  useEffect(() => {
    if (key)
      void verdictOn(key)
        .catch(() => undefined)
        .then((text = 'key not checked') => setVerdict(text));
  }, [key]);
  return createElement(
    'span',
    { className: 'key-box' },
    createElement(
      'span',
      { role: 'status', 'data-wrong': verdict === VERDICTS.UNAUTHENTICATED || undefined },
      `Stockroom (${verdict})`,
    ),
    createElement('input', {
      type: 'password',
      autoComplete: 'off',
      'aria-label': 'Key',
      placeholder: 'Paste a key, then Enter',
      onKeyDown: (event) => event.key === 'Enter' && switchKey(event.currentTarget.value.trim()),
    }),
  );
}
