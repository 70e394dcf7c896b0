import { Alert, Button, Group, Modal, Skeleton, Stack, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useWrite } from '../api/hooks';
import { request } from '../api/request';
import { UndoDocument, type UndoMutation } from '../generated/operations';
import { TextLink } from '../parts/links';
import { Failure } from '../parts/page';
import { counted, inWords } from '../parts/words';

type Report = UndoMutation['undo'];

const MAX_SHOWN = 10;

function Notes({ title, color, notes }: { title: string; color: string; notes: Report['problems'] }) {
  if (notes.length === 0) return null;
  return (
    <Alert color={color} title={title} className="text">
      {notes.slice(0, MAX_SHOWN).map(({ loc, msg }, index) => {
        const [kind, id, ...path] = loc as string[];
        return (
          <div key={index}>
            {id && (
              <TextLink to={`/${kind}s/${id}`}>
                {[kind, path.at(-1)].flatMap((step) => (step ? inWords(String(step)) : [])).join(' · ')}:
              </TextLink>
            )}{' '}
            {msg}
          </div>
        );
      })}
    </Alert>
  );
}

/** Shows what an undo would do before it offers to do it. */
export function UndoButton({
  changeSetId,
  size,
  onUndone,
}: {
  changeSetId: string;
  size?: 'xs';
  onUndone?: () => void;
}) {
  const trial = useMutation({
    mutationFn: () => request(UndoDocument, { changeSetId, dryRun: true, onError: 'SKIP' }),
  });
  const undo = useWrite(UndoDocument);
  const report = (undo.data ?? trial.data)?.undo;

  function close() {
    if (undo.isSuccess) onUndone?.();
    trial.reset();
    undo.reset();
  }

  return (
    <>
      <Button variant="default" size={size} onClick={() => trial.mutate()}>
        Undo
      </Button>
      <Modal
        opened={!trial.isIdle}
        onClose={close}
        title={undo.isSuccess ? 'Undone' : 'Undo this?'}
        transitionProps={{ exitDuration: 0 }}
      >
        <Stack>
          {trial.isPending && (
            <Skeleton height={60} role="status" aria-label="Looking at what would change" />
          )}
          {report && (
            <>
              <Text size="sm" role="status">
                {counted(report.undone, 'record')} {undo.isSuccess ? 'went back' : 'would go back'}. Sales
                made since then stay.
              </Text>
              <Notes
                color="red"
                title={`${counted(report.skipped, 'record')} cannot go back`}
                notes={report.problems}
              />
              <Notes color="yellow" title="Good to know" notes={report.warnings} />
            </>
          )}
          <Failure error={trial.error ?? undo.error} />
          <Group justify="end">
            <Button key={String(undo.isSuccess)} variant="default" onClick={close} autoFocus>
              {undo.isSuccess ? 'Done' : 'Leave it'}
            </Button>
            {report && report.undone > 0 && !undo.isSuccess && (
              <Button
                loading={undo.isPending}
                onClick={() =>
                  undo.mutate({ changeSetId, dryRun: false, onError: report.skipped > 0 ? 'SKIP' : 'ABORT' })
                }
              >
                Undo {counted(report.undone, 'record')}
              </Button>
            )}
          </Group>
        </Stack>
      </Modal>
    </>
  );
}
