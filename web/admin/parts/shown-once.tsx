import { Alert, Button, Code, CopyButton, Group } from '@mantine/core';

export const ShownOnce = ({ what, secret }: { what: string; secret: string }) => (
  <Alert color="teal" title={`Copy ${what} now. It is shown only once.`}>
    <Group gap="xs">
      <Code className="text">{secret}</Code>
      <CopyButton value={secret}>
        {({ copied, copy }) => (
          <Button size="xs" variant="default" onClick={copy}>
            {copied ? 'Copied' : 'Copy'}
          </Button>
        )}
      </CopyButton>
    </Group>
  </Alert>
);
