import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { ActionBadge } from '../history/change-parts';
import { FieldChanges } from '../history/field-changes';
import { DataTable } from '../parts/data-table';
import { Panel } from '../parts/page';
import type { Report } from './upload';

export function Preview({
  report: { preview },
  changing,
  children,
}: {
  report: Report;
  changing: number;
  children: ReactNode;
}) {
  return (
    <Panel title="What will change" actions={children}>
      <DataTable
        label="What will change"
        rows={preview}
        empty="Nothing would change."
        columns={[
          { header: 'Row', cell: ({ row }) => row },
          {
            header: 'Record',
            cell: ({ name, action }) => (
              <span className="text">
                {name} {action === 'CREATED' && <ActionBadge action={action} label="New" />}
              </span>
            ),
          },
          {
            header: 'From and to',
            cell: ({ action, fields }) =>
              action === 'CREATED' ? (
                <FieldChanges isInline fields={fields.filter(({ field }) => field !== 'name')} />
              ) : (
                <FieldChanges fields={fields} />
              ),
          },
        ]}
      />
      {changing > preview.length && (
        <Text size="sm" c="dimmed">
          These are the first {preview.length} of {changing.toLocaleString()}.
        </Text>
      )}
    </Panel>
  );
}
