import { Text } from '@mantine/core';
import { useRead } from '../api/hooks';
import { ChangeSetsDocument, type ChangeSetsQuery } from '../generated/operations';
import type { Column } from '../parts/data-table';
import { TextLink } from '../parts/links';
import { Loaded, Page, Panel } from '../parts/page';
import { PagedTable } from '../parts/paged-table';
import { usePagingFromEnd } from '../parts/url-state';
import { counted, inWords } from '../parts/words';
import { useStore } from '../session/store';
import { nameIn } from './change-parts';
import { UndoButton } from './undo-button';

type ChangeSet = ChangeSetsQuery['changeSets']['nodes'][number];

function What({ id, label, count, changes }: ChangeSet) {
  const names = changes.nodes.flatMap((change) => nameIn(change) ?? []);
  const more = count > names.length ? ` and ${(count - names.length).toLocaleString()} more` : '';
  return (
    <>
      <TextLink to={`/history/${id}`}>{inWords(label)}</TextLink>
      <Text size="xs" c="dimmed" className="text">
        {names.length > 0 ? names.join(', ') + more : counted(count, 'record')}
      </Text>
    </>
  );
}

const UNDO: Column<ChangeSet> = {
  header: 'Take back',
  isFigure: true,
  cell: ({ id, canUndo }) => canUndo && <UndoButton changeSetId={id} size="xs" />,
};

export default function ChangeSetList() {
  const { canChange, moment } = useStore();
  const read = useRead(ChangeSetsDocument, usePagingFromEnd());
  return (
    <Page
      title="History"
      note="Every change, by whatever road it came. Those to products and users can be undone."
    >
      <Panel>
        <Loaded read={read}>
          {({ changeSets }) => (
            <PagedTable
              label="Change sets"
              page={changeSets}
              isNewestFirst
              empty="Nothing has been changed yet."
              columns={[
                { header: 'What', cell: What },
                { header: 'When', cell: ({ createdAt }) => moment(createdAt) },
                { header: 'By', isExtra: true, cell: ({ actor }) => actor.name },
                ...(canChange ? [UNDO] : []),
              ]}
            />
          )}
        </Loaded>
      </Panel>
    </Page>
  );
}
