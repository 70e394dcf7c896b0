import { keepPreviousData, QueryCache, QueryClient, useMutation, useQuery } from '@tanstack/react-query';
import { SessionDocument } from '../generated/operations';
import { isKeyRefused, type Operation, request } from './request';

export const queryClient: QueryClient = new QueryClient({
  // A key that has been revoked leads back to the sign-in, by way of the session's own query.
  queryCache: new QueryCache({
    onError(error, { queryKey: [text] }) {
      const session = SessionDocument.toString();
      if (isKeyRefused(error) && text !== session)
        void queryClient.invalidateQueries({ queryKey: [session] });
    },
  }),
  // The server may well be on this machine, so the browser's idea of being offline says nothing.
  defaultOptions: { queries: { retry: false, networkMode: 'always' }, mutations: { networkMode: 'always' } },
});

/** Reads again whatever is on the screen. */
export async function refresh(): Promise<void> {
  // A first read that is under way would be kept, though it may be from before the change.
  await queryClient.cancelQueries({ predicate: ({ state }) => state.data === undefined });
  await queryClient.invalidateQueries();
}

/** Goes on showing the last answer while new variables are being asked about. */
export function useRead<Data, Variables>(
  operation: Operation<Data, Variables>,
  variables: NoInfer<Variables>,
) {
  return useQuery({
    queryKey: [operation.toString(), variables],
    queryFn: () => request(operation, variables),
    placeholderData: keepPreviousData,
  });
}

export function useWrite<Data, Variables>(operation: Operation<Data, Variables>) {
  return useMutation({
    mutationFn: (variables: Variables) => request(operation, variables),
    onSettled: () => void refresh(),
  });
}
