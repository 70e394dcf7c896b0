import { createClient } from 'graphql-ws';

/** A subscription's answers, as an observable for GraphiQL. It has a socket of its own, since headers may differ. */
export function subscribe(request, authorization) {
  const url = new URL('graphql', location.href);
  url.protocol = url.protocol.replace('http', 'ws');
  return {
    subscribe(observer) {
      // A silent retry would begin anew, and hide the changes in between.
      const client = createClient({ url: url.href, connectionParams: { authorization }, retryAttempts: 0 });
      const unsubscribe = client.subscribe(request, {
        next: (answer) => observer.next(answer),
        complete: () => observer.complete(),
        error(errors) {
          const closed = [{ message: `The connection was closed. ${errors.reason ?? ''}`.trim() }];
          observer.next({ errors: Array.isArray(errors) ? errors : closed });
          observer.complete();
        },
      });
      return { unsubscribe };
    },
  };
}
