import { Button, Center, Paper, PasswordInput, Stack, Text, Title } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { switchKey } from '../../shared/key';
import { ApiError, isKeyRefused, request } from '../api/request';
import { SessionDocument } from '../generated/operations';
import { Brand } from '../parts/shell';
import { onSubmitted } from '../parts/on-submitted';

async function tryKey(key: string): Promise<void> {
  // Anything else could not even be sent as a header.
  if (!/^[!-~]+$/.test(key)) throw new ApiError('', 'UNAUTHENTICATED');
  await request(SessionDocument, {}, key);
  switchKey(key);
}

export function SignIn({ failure }: { failure?: Error }) {
  const attempt = useMutation({ mutationFn: tryKey });
  const error = attempt.error ?? failure;
  return (
    <Center component="main" mih="100dvh" p="md">
      <Paper
        component="form"
        withBorder
        p="xl"
        w="24rem"
        onSubmit={onSubmitted(({ key = '' }) => attempt.mutate(key.trim()))}
      >
        <Stack>
          <Brand />
          <Title>Sign in</Title>
          <PasswordInput
            name="key"
            label="Key"
            autoComplete="off"
            autoFocus
            error={
              error &&
              (isKeyRefused(error) ? 'That is not an admin key or an API key of this store.' : error.message)
            }
          />
          <Button type="submit" loading={attempt.isPending}>
            Sign in
          </Button>
          <Text size="sm" c="dimmed">
            Paste an API key, or the admin key from admin.key in the server’s data folder. It is kept until
            you close this tab.
          </Text>
        </Stack>
      </Paper>
    </Center>
  );
}
