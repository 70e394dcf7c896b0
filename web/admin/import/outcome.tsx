import { Button } from '@mantine/core';
import { UndoButton } from '../history/undo-button';
import { Figures } from '../parts/figures';
import { ButtonLink } from '../parts/links';
import { Panel } from '../parts/page';
import { Findings } from './findings';
import type { Kind, Reading, Report } from './upload';

export const figuresOf = ({ created, updated, unchanged, skipped }: Report) => ({
  New: created,
  Changed: updated - unchanged,
  Unchanged: unchanged,
  'With problems': skipped,
});

interface Props {
  kind: Kind;
  file: File;
  reading: Reading;
  report: Report;
  onClose: () => void;
}

export function Outcome({ kind, file, reading, report, onClose }: Props) {
  const { changeSetId } = report;
  const actions = (
    <>
      {changeSetId && <UndoButton changeSetId={changeSetId} onUndone={onClose} />}
      <Button variant="default" onClick={onClose} autoFocus>
        Another file
      </Button>
      <ButtonLink to={`/${kind}`}>See the {kind}</ButtonLink>
    </>
  );
  return (
    <>
      <Panel title={`Imported ${file.name}`} actions={actions}>
        <Figures figures={figuresOf(report)} />
      </Panel>
      <Findings title="Left out" color="red" findings={reading.problems} />
      <Findings title="Warnings" color="yellow" findings={reading.warnings} />
    </>
  );
}
