const KEY_ITEM = 'stockroom:key';

// The key is kept for this browser tab only, where the playground and the admin page share it.
export const storedKey = () => sessionStorage.getItem(KEY_ITEM);

/** Starts the page again, so that nothing read with another key stays on it. */
export function switchKey(key: string | null): void {
  if (key) sessionStorage.setItem(KEY_ITEM, key);
  else sessionStorage.removeItem(KEY_ITEM);
  location.reload();
}

/** Takes `#key=` out of the address, so that the browser's history does not hold it. */
function takeKeyFromLink(): boolean {
  const key = new URLSearchParams(location.hash.slice(1)).get('key');
  if (!key) return false;
  sessionStorage.setItem(KEY_ITEM, key);
  history.replaceState(null, '', location.pathname + location.search);
  return true;
}

takeKeyFromLink();
addEventListener('hashchange', () => takeKeyFromLink() && location.reload());
