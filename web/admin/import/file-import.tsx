import { Badge, Button, Checkbox, Group, Progress, Text } from '@mantine/core';
import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
import { useId, useState } from 'react';
import { Figures } from '../parts/figures';
import { Failure, Panel } from '../parts/page';
import { counted } from '../parts/words';
import { ColumnMap } from './column-map';
import { Findings } from './findings';
import { figuresOf, Outcome } from './outcome';
import { Preview } from './preview';
import { Questions } from './questions';
import { type Choices, type Kind, upload } from './upload';

/** The server says nothing while it works, so after the upload the bar only shows that it does. */
function Working({ sent, doing }: { sent: number; doing: string }) {
  const label = sent < 1 ? `Sending the file: ${Math.round(100 * sent)}%` : doing;
  return (
    <div>
      <Text size="sm" c="dimmed" mb={4} role="status">
        {label}
      </Text>
      <Progress value={100 * sent} animated={sent === 1} aria-label={label} />
    </div>
  );
}

/** One file, from its preview to its import. Every choice makes a new preview. */
export function FileImport({ kind, file, onClose }: { kind: Kind; file: File; onClose: () => void }) {
  const [choices, setChoices] = useState<Choices>({});
  const [sent, setSent] = useState(0);
  const choose = (more: Choices) => setChoices({ ...choices, ...more });
  const trial = useQuery({
    queryKey: [useId(), choices],
    queryFn: ({ signal }) =>
      upload(kind, file, { ...choices, dryRun: 'true', onError: 'skip' }, setSent, signal),
    placeholderData: keepPreviousData,
    staleTime: 'static',
    gcTime: 0,
  });
  const storing = useMutation({
    mutationFn: (onError: string) => upload(kind, file, { ...choices, onError }, setSent),
  });
  if (storing.data?.report)
    return <Outcome {...{ kind, file, onClose }} reading={storing.data} report={storing.data.report} />;

  const reading = trial.data;
  const report = reading?.report;
  const changing = report ? report.created + report.updated - report.unchanged : 0;
  const isBusy = trial.isFetching || storing.isPending;
  const actions = (
    <>
      <Button variant="default" disabled={storing.isPending} onClick={onClose}>
        Another file
      </Button>
      {report && changing > 0 && (
        <Button disabled={isBusy} onClick={() => storing.mutate(report.skipped > 0 ? 'skip' : 'abort')}>
          Import {counted(changing, kind.slice(0, -1))}
          {report.skipped > 0 && `, skip ${report.skipped.toLocaleString()}`}
        </Button>
      )}
    </>
  );
  return (
    <>
      <Panel title={file.name} actions={actions}>
        {reading && (
          <Group justify="space-between" align="end">
            {report ? (
              <Figures figures={figuresOf(report)} />
            ) : (
              <Text size="sm">This file cannot be imported as it is.</Text>
            )}
            {reading.layout && <Badge size="lg">{reading.layout} layout</Badge>}
          </Group>
        )}
        {isBusy && (
          <Working sent={sent} doing={storing.isPending ? 'Storing…' : 'Comparing it with the store…'} />
        )}
        <Failure error={trial.error ?? storing.error} />
      </Panel>
      {storing.data && (
        <Findings
          title="Nothing was imported, as the store has changed since the preview"
          color="red"
          findings={storing.data.problems}
        />
      )}
      {reading && (
        <>
          <Questions reading={reading} choices={choices} choose={choose} />
          <Findings title="Problems" color="red" findings={reading.problems} />
          <Findings title="Warnings" color="yellow" findings={reading.warnings} />
          <ColumnMap kind={kind} columns={reading.columns} choices={choices} choose={choose} />
          {report && (
            <Preview report={report} changing={changing}>
              {kind === 'products' && (
                <Checkbox
                  size="xs"
                  label="Remove variants that the file does not list"
                  checked={choices.missingVariants === 'remove'}
                  onChange={({ target }) =>
                    choose({ missingVariants: target.checked ? 'remove' : undefined })
                  }
                />
              )}
            </Preview>
          )}
        </>
      )}
    </>
  );
}
