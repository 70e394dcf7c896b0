import { Button, Checkbox, Group, Stack, TextInput } from '@mantine/core';
import { useInterval } from '@mantine/hooks';
import { useRead, useWrite } from '../api/hooks';
import { problemsOf } from '../api/request';
import { CreateWebhookDocument, type RecordKind, WebhooksDocument } from '../generated/operations';
import { onSubmitted } from '../parts/on-submitted';
import { Empty, Failure, Loaded, Page, Panel } from '../parts/page';
import { ShownOnce } from '../parts/shown-once';
import { inWords } from '../parts/words';
import { useStore } from '../session/store';
import { WebhookPanel } from './webhook-panel';

const KINDS: RecordKind[] = ['ORDER', 'PRODUCT', 'USER', 'REVIEW'];
const REFRESH_MS = 3000;

function NewWebhook() {
  const { mutate, data, error, isPending } = useWrite(CreateWebhookDocument);
  const problems = problemsOf(error);
  const at = (field: string) => problems.find(({ loc }) => loc[1] === field)?.msg;
  const submit = onSubmitted(({ url = '' }, form) => {
    const kinds = form.getAll('kinds') as RecordKind[];
    mutate({ input: { url, kinds: kinds.length === KINDS.length ? null : kinds } });
  });
  return (
    <Panel title="New webhook">
      <Stack
        component="div"
        gap="sm"
        renderRoot={(props) => <form key={data?.createWebhook.id} onSubmit={submit} {...props} />}
      >
        <TextInput
          name="url"
          label="Address"
          placeholder="https://"
          inputMode="url"
          autoComplete="off"
          error={at('url')}
        />
        <Group role="group" aria-label="What it hears of" align="start">
          {KINDS.map((kind, index) => (
            <Checkbox
              key={kind}
              name="kinds"
              value={kind}
              label={`${inWords(kind)}s`}
              defaultChecked
              error={index === 0 && at('kinds')}
            />
          ))}
        </Group>
        {problems.length === 0 && <Failure error={error} />}
        <div>
          <Button type="submit" loading={isPending}>
            Create webhook
          </Button>
        </div>
      </Stack>
      {data && <ShownOnce what="its secret" secret={data.createWebhook.secret} />}
    </Panel>
  );
}

function Webhooks() {
  const read = useRead(WebhooksDocument, {});
  useInterval(() => void read.refetch(), REFRESH_MS, { autoInvoke: true });
  const none = (
    <Panel>
      <Empty>No webhooks yet.</Empty>
    </Panel>
  );
  return (
    <Page title="Webhooks" note="Each is sent the store’s changes, in order and signed.">
      <Loaded read={read}>
        {({ webhooks }) =>
          webhooks.length === 0
            ? none
            : webhooks.map((webhook) => <WebhookPanel key={webhook.id} {...webhook} />)
        }
      </Loaded>
      <NewWebhook />
    </Page>
  );
}

export default function WebhookList() {
  return useStore().canChange ? (
    <Webhooks />
  ) : (
    <Page title="Webhooks" note="Only a key that may change things can see these." />
  );
}
