import { Alert, Group, Paper, Skeleton, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';

interface Headed {
  title: string;
  actions?: ReactNode;
  children?: ReactNode;
}

export function Page({ title, note, actions, children }: Headed & { note?: ReactNode }) {
  useDocumentTitle(`${title} · Stockroom`);
  return (
    <Stack>
      <Group justify="space-between" align="start">
        <div>
          <Title className="text">{title}</Title>
          {note && (
            <Text component="div" size="sm" c="dimmed" className="text">
              {note}
            </Text>
          )}
        </div>
        <Group gap="xs">{actions}</Group>
      </Group>
      {children}
    </Stack>
  );
}

export const Panel = ({ title, actions, children }: Partial<Headed>) => (
  <Paper component="section" aria-label={title} withBorder p="md">
    <Stack gap="sm">
      {title && (
        <Group justify="space-between">
          <Title order={2} className="text">
            {title}
          </Title>
          <Group gap="xs">{actions}</Group>
        </Group>
      )}
      {children}
    </Stack>
  </Paper>
);

export const Empty = ({ children }: { children: ReactNode }) => (
  <Text c="dimmed" size="sm" ta="center" py="xl">
    {children}
  </Text>
);

export const Failure = ({ error }: { error: Error | null | undefined }) =>
  error && (
    <Alert color="red" className="text">
      {error.message}
    </Alert>
  );

export const NotFound = () => (
  <Page title="Not found" note="There is nothing here. It may have been deleted." />
);

interface LoadedProps<Data> {
  read: { data: Data | undefined; error: Error | null };
  children: (data: Data) => ReactNode;
}

/** Shows its children once there is an answer, and keeps them if a later read fails. */
export function Loaded<Data>({ read: { data, error }, children }: LoadedProps<Data>) {
  return (
    <>
      <Failure error={error} />
      {data ? children(data) : !error && <Skeleton height={160} role="status" aria-label="Loading" />}
    </>
  );
}
