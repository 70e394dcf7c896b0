import { useRead } from '../api/hooks';
import {
  type ChangeDetailsFragment,
  ChangesDocument,
  type ChangeSetDetailsFragment,
  ChangeSetDocument,
} from '../generated/operations';
import { TextLink } from '../parts/links';
import { Loaded, NotFound, Page, Panel } from '../parts/page';
import { PagedTable } from '../parts/paged-table';
import { usePaging, useRecordId } from '../parts/url-state';
import { counted, inWords } from '../parts/words';
import { useStore } from '../session/store';
import { ActionBadge, nameIn } from './change-parts';
import { FieldChanges } from './field-changes';
import { UndoButton } from './undo-button';

function RecordName(change: ChangeDetailsFragment) {
  const { kind, recordId, recordName, action } = change;
  const hasPage = recordName !== null && kind !== 'REVIEW';
  return (
    <>
      {hasPage ? (
        <TextLink to={`/${kind.toLowerCase()}s/${recordId}`}>{recordName}</TextLink>
      ) : (
        (nameIn(change) ?? `A ${kind.toLowerCase()}`)
      )}{' '}
      {action !== 'UPDATED' && <ActionBadge action={action} />}
    </>
  );
}

function ChangeSet({ id, label, createdAt, actor, count, canUndo, undoOf }: ChangeSetDetailsFragment) {
  const { canChange, moment } = useStore();
  const read = useRead(ChangesDocument, { filter: { changeSetId: id }, ...usePaging() });
  const note = (
    <>
      {moment(createdAt)} · {actor.name}{' '}
      {undoOf && (
        <>
          · took back <TextLink to={`/history/${undoOf}`}>an earlier change</TextLink>
        </>
      )}
    </>
  );
  return (
    <Page
      title={inWords(label)}
      note={note}
      actions={canChange && canUndo && <UndoButton changeSetId={id} />}
    >
      <Panel>
        <Loaded read={read}>
          {({ changes }) => (
            <PagedTable
              label="Changes"
              page={changes}
              total={counted(count, 'change')}
              columns={[
                { header: 'Record', cell: RecordName },
                {
                  header: 'Change',
                  cell: ({ action, fields }) => (
                    <FieldChanges fields={fields} isInline={action === 'DELETED'} />
                  ),
                },
              ]}
            />
          )}
        </Loaded>
      </Panel>
    </Page>
  );
}

export default function ChangeSetPage() {
  const read = useRead(ChangeSetDocument, { id: useRecordId() });
  return (
    <Loaded read={read}>
      {({ changeSet }) => (changeSet ? <ChangeSet key={changeSet.id} {...changeSet} /> : <NotFound />)}
    </Loaded>
  );
}
