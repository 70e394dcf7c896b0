import { Center, Loader } from '@mantine/core';
import { useMemo } from 'react';
import { storedKey } from '../../shared/key';
import { useRead } from '../api/hooks';
import { isKeyRefused } from '../api/request';
import { SessionDocument } from '../generated/operations';
import { Shell } from '../parts/shell';
import { SignIn } from './sign-in';
import { StoreContext, storeOf } from './store';

function SignedIn() {
  const { data, error } = useRead(SessionDocument, {});
  const store = useMemo(() => data && storeOf(data), [data]);
  // A server that is away for a moment must not take a half-filled form with it.
  if (error && (!store || isKeyRefused(error))) return <SignIn failure={error} />;
  if (!store)
    return (
      <Center h="100dvh">
        <Loader aria-label="Loading" role="status" />
      </Center>
    );
  return (
    <StoreContext value={store}>
      <Shell />
    </StoreContext>
  );
}

export const Session = () => (storedKey() ? <SignedIn /> : <SignIn />);
