import { useThrottledCallback } from '@mantine/hooks';
import { createClient } from 'graphql-ws/client';
import { useEffect, useState } from 'react';
import { storedKey } from '../../shared/key';
import { OrderChangesDocument } from '../generated/operations';
import { queryClient } from './hooks';
import { SERVER_ROOT } from './request';

const RETRY_MS = 3000;

/** Reads the screen again whenever an order is placed or changed. Says whether it is listening. */
export function useLiveOrders(): boolean {
  const [isLive, setLive] = useState(false);
  const changed = useThrottledCallback(() => void queryClient.invalidateQueries(), 1000);
  useEffect(() => {
    const client = createClient({
      url: new URL('graphql', SERVER_ROOT).href.replace(/^http/, 'ws'),
      connectionParams: { authorization: `Bearer ${storedKey()}` },
      retryAttempts: Infinity,
      retryWait: () => new Promise((resolve) => setTimeout(resolve, RETRY_MS)),
      shouldRetry: () => true,
      on: {
        connected(_socket, _payload, wasRetry) {
          setLive(true);
          if (wasRetry) changed();
        },
        closed: () => setLive(false),
      },
    });
    const ended = () => setLive(false);
    client.subscribe(
      { query: OrderChangesDocument.toString() },
      { next: changed, error: ended, complete: ended },
    );
    return () => void client.dispose();
  }, [changed]);
  return isLive;
}
