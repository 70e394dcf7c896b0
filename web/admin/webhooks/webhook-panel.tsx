import { Badge, Button, Group, Text } from '@mantine/core';
import { refresh, useWrite } from '../api/hooks';
import { request } from '../api/request';
import {
  DeleteWebhookDocument,
  RetryWebhookDocument,
  RotateWebhookSecretDocument,
  type WebhookPauseReason,
  type WebhooksQuery,
} from '../generated/operations';
import { ConfirmButton } from '../parts/confirm-button';
import { DataTable } from '../parts/data-table';
import { Failure, Panel } from '../parts/page';
import { ShownOnce } from '../parts/shown-once';
import { counted, inWords } from '../parts/words';
import { useStore } from '../session/store';

const COLOURS = { ACTIVE: 'teal', RETRYING: 'yellow', PAUSED: 'red' };
const ATTEMPTS_SHOWN = 5;

const REASONS: Record<WebhookPauseReason, string> = {
  FAILING: 'It failed for about three days',
  GONE: 'The receiver said that it is gone',
  HISTORY_EXPIRED: 'Some changes left history before they could be sent',
  SECRET_UNREADABLE: 'The admin key has changed, so it needs a new secret',
};

export function WebhookPanel({
  id,
  url,
  kinds,
  status,
  pauseReason,
  backlog,
  nextAttemptAt,
  attempts,
}: WebhooksQuery['webhooks'][number]) {
  const { moment } = useStore();
  const retry = useWrite(RetryWebhookDocument);
  const rotate = useWrite(RotateWebhookSecretDocument);
  const skipExpired = pauseReason === 'HISTORY_EXPIRED';
  const facts = [
    pauseReason && REASONS[pauseReason],
    kinds?.map((kind) => `${inWords(kind)}s`).join(', ') ?? 'All changes',
    backlog > 0 && `${counted(backlog, 'change')} waiting`,
    nextAttemptAt && `Next attempt ${moment(nextAttemptAt)}`,
  ];
  const actions = (
    <>
      {status !== 'ACTIVE' && pauseReason !== 'SECRET_UNREADABLE' && (
        <Button size="xs" loading={retry.isPending} onClick={() => retry.mutate({ id, skipExpired })}>
          {skipExpired ? 'Go on without them' : 'Retry now'}
        </Button>
      )}
      <ConfirmButton
        size="xs"
        label="New secret"
        question="Replace its secret?"
        consequence="The old one goes on signing for 24 hours."
        act={() => rotate.mutateAsync({ id })}
      />
      <ConfirmButton
        size="xs"
        label="Delete"
        question="Delete this webhook?"
        consequence="Changes that wait for it are not sent."
        act={() => request(DeleteWebhookDocument, { id }).finally(refresh)}
      />
    </>
  );
  return (
    <Panel title={url} actions={actions}>
      <Group gap="xs">
        <Badge color={COLOURS[status]}>{inWords(status)}</Badge>
        <Text size="sm" c="dimmed">
          {facts.filter(Boolean).join(' · ')}
        </Text>
      </Group>
      <Failure error={retry.error} />
      {rotate.data && <ShownOnce what="the new secret" secret={rotate.data.rotateWebhookSecret.secret} />}
      <DataTable
        label="Last attempts"
        rows={attempts.slice(0, ATTEMPTS_SHOWN)}
        empty="Nothing has been sent yet."
        columns={[
          { header: 'Attempt', cell: ({ createdAt }) => moment(createdAt) },
          { header: 'Outcome', cell: ({ error }) => <span className="text">{error ?? 'Delivered'}</span> },
          { header: 'Changes', isFigure: true, cell: ({ count }) => count },
          {
            header: 'Took',
            isFigure: true,
            isExtra: true,
            cell: ({ durationMs }) => `${durationMs.toLocaleString()} ms`,
          },
        ]}
      />
    </Panel>
  );
}
