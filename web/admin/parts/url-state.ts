import { useNavigate, useParams, useSearch } from '@tanstack/react-router';

export type UrlState = Partial<Record<string, string>>;

/** What a screen shows, kept in the address. Any change but paging goes back to the first page. */
export function useUrlState(): [UrlState, (changes: UrlState, replace?: boolean) => void] {
  const state: UrlState = useSearch({ strict: false });
  const navigate = useNavigate();
  const change = (changes: UrlState, replace = false) =>
    void navigate({
      to: '.',
      search: (latest: UrlState) => ({ ...latest, after: undefined, before: undefined, ...changes }),
      replace,
      resetScroll: 'after' in changes || 'before' in changes,
    });
  return [state, change];
}

export const useRecordId = () => (useParams({ strict: false }) as { id: string }).id;

const PAGE_SIZE = 25;

export function usePaging() {
  const [{ after, before }] = useUrlState();
  return before ? { last: PAGE_SIZE, before } : { first: PAGE_SIZE, after };
}

/** For a list that runs oldest first and is shown the other way round. */
export function usePagingFromEnd() {
  const [{ after, before }] = useUrlState();
  return after ? { first: PAGE_SIZE, after } : { last: PAGE_SIZE, before };
}

/** `sort=-PRICE` is by price, highest first. */
export function useSort<Field extends string>(fallback: Field | `-${Field}`) {
  const [{ sort = fallback }] = useUrlState();
  return {
    field: sort.replace('-', '') as Field,
    direction: sort.startsWith('-') ? ('DESC' as const) : ('ASC' as const),
  };
}

export const flagOf = (text: string | undefined) => (text ? text === 'true' : undefined);
