import { Badge, Button, Group, NativeSelect, TextInput } from '@mantine/core';
import { refresh, useRead, useWrite } from '../api/hooks';
import { problemsOf, request } from '../api/request';
import {
  type Access,
  ApiKeysDocument,
  type ApiKeysQuery,
  CreateApiKeyDocument,
  RevokeApiKeyDocument,
} from '../generated/operations';
import { ConfirmButton } from '../parts/confirm-button';
import { type Column, DataTable } from '../parts/data-table';
import { onSubmitted } from '../parts/on-submitted';
import { Loaded, Page, Panel } from '../parts/page';
import { ShownOnce } from '../parts/shown-once';
import { inWords } from '../parts/words';
import { useStore } from '../session/store';

const ACCESS = [
  { value: 'READER', label: 'Read only' },
  { value: 'ADMIN', label: 'Read and change' },
];

const REVOKE: Column<ApiKeysQuery['apiKeys'][number]> = {
  header: 'End',
  isFigure: true,
  cell: ({ id, name }) => (
    <ConfirmButton
      size="xs"
      label="Revoke"
      question={`Revoke ${name}?`}
      consequence="Whoever uses this key is locked out at once."
      act={() => request(RevokeApiKeyDocument, { id }).finally(refresh)}
    />
  ),
};

function NewKey() {
  const { mutate, data, error, isPending } = useWrite(CreateApiKeyDocument);
  return (
    <Panel title="New key">
      <form
        key={data?.createApiKey.token}
        onSubmit={onSubmitted(({ name = '', access }) => mutate({ name, access: access as Access }))}
      >
        <Group align="start" gap="xs">
          <TextInput
            name="name"
            label="Who or what it is for"
            autoComplete="off"
            flex="1 1 14rem"
            error={problemsOf(error)[0]?.msg ?? error?.message}
          />
          <NativeSelect name="access" label="Access" data={ACCESS} />
          <Button type="submit" mt={25} loading={isPending}>
            Create key
          </Button>
        </Group>
      </form>
      {data && <ShownOnce what={`the key for ${data.createApiKey.name}`} secret={data.createApiKey.token} />}
    </Panel>
  );
}

export default function KeyList() {
  const { canChange, moment } = useStore();
  const read = useRead(ApiKeysDocument, {});
  return (
    <Page
      title="API keys"
      note="Give each person and script a key of their own, and History shows who did what."
    >
      <Panel>
        <Loaded read={read}>
          {({ apiKeys }) => (
            <DataTable
              label="API keys"
              rows={apiKeys}
              empty="No API keys yet."
              columns={[
                { header: 'Name', cell: ({ name }) => <span className="text">{name}</span> },
                {
                  header: 'Access',
                  cell: ({ access }) => (
                    <Badge color={access === 'ADMIN' ? 'indigo' : 'gray'}>{inWords(access)}</Badge>
                  ),
                },
                { header: 'Created', isExtra: true, cell: ({ createdAt }) => moment(createdAt) },
                ...(canChange ? [REVOKE] : []),
              ]}
            />
          )}
        </Loaded>
      </Panel>
      {canChange && <NewKey />}
    </Page>
  );
}
