import { Text } from '@mantine/core';
import { useRead } from '../api/hooks';
import { ChangesDocument } from '../generated/operations';
import { TextLink } from '../parts/links';
import { Loaded, Panel } from '../parts/page';
import { PagedTable } from '../parts/paged-table';
import { usePagingFromEnd } from '../parts/url-state';
import { useStore } from '../session/store';
import { ActionBadge } from './change-parts';
import { FieldChanges } from './field-changes';

export function RecordHistory({ recordId, title }: { recordId: string; title?: string }) {
  const { moment } = useStore();
  const read = useRead(ChangesDocument, { filter: { recordId }, ...usePagingFromEnd() });
  return (
    <Panel title={title}>
      <Loaded read={read}>
        {({ changes }) => (
          <PagedTable
            label="Changes"
            page={changes}
            isNewestFirst
            empty="History has no changes of this record."
            columns={[
              {
                header: 'When',
                cell: ({ changeSetId, createdAt, actor }) => (
                  <>
                    <TextLink to={`/history/${changeSetId}`}>{moment(createdAt)}</TextLink>
                    <Text size="xs" c="dimmed">
                      {actor.name}
                    </Text>
                  </>
                ),
              },
              {
                header: 'Change',
                cell: ({ action, fields }) =>
                  action === 'UPDATED' && fields.length > 0 ? (
                    <FieldChanges fields={fields} />
                  ) : (
                    <ActionBadge action={action} />
                  ),
              },
            ]}
          />
        )}
      </Loaded>
    </Panel>
  );
}
