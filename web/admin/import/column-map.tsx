import { Button, NativeSelect, SimpleGrid } from '@mantine/core';
import { useState } from 'react';
import { useRead } from '../api/hooks';
import { ImportFieldsDocument } from '../generated/operations';
import { Panel } from '../parts/page';
import { choicesOf, counted } from '../parts/words';
import type { Choices, Kind, Reading } from './upload';

const IGNORE = 'ignore';
// A shop's export has dozens of columns that are of no use here.
const MAX_UNUSED_SHOWN = 6;

interface Props {
  kind: Kind;
  columns: Reading['columns'];
  choices: Choices;
  choose: (choices: Choices) => void;
}

export function ColumnMap({ kind, columns, choices, choose }: Props) {
  const fields =
    useRead(ImportFieldsDocument, { kind: kind === 'users' ? 'USERS' : 'PRODUCTS' }).data?.importFields ?? [];
  const [showsAll, setShowsAll] = useState(false);
  if (columns.length === 0) return null;

  const all = columns.map(({ header, field }, index) => {
    const number = `#${index + 1}`;
    return { number, header: header || `Column ${index + 1}`, field: choices[number] ?? field ?? IGNORE };
  });
  const used = all.filter(({ number, field }) => field !== IGNORE || choices[number]);
  const hidden =
    showsAll || used.length === 0 || all.length - used.length <= MAX_UNUSED_SHOWN
      ? 0
      : all.length - used.length;

  /** A field has one column, so the one that had it lets go. */
  function map(number: string, field: string) {
    const others = field === IGNORE ? [] : all.filter((column) => column.field === field);
    choose({ ...Object.fromEntries(others.map((column) => [column.number, IGNORE])), [number]: field });
  }

  const more = hidden > 0 && (
    <Button size="xs" variant="default" onClick={() => setShowsAll(true)}>
      Show {counted(hidden, 'unused column')}
    </Button>
  );
  return (
    <Panel title="Columns" actions={more}>
      <SimpleGrid cols={{ base: 2, sm: 4, lg: 6 }} spacing="xs" style={{ alignItems: 'end' }}>
        {(hidden > 0 ? used : all).map(({ number, header, field }) => (
          <NativeSelect
            key={number}
            size="xs"
            label={header}
            className="text"
            variant={field === IGNORE ? 'filled' : 'default'}
            data={[
              { value: IGNORE, label: 'Not used' },
              ...choicesOf([...new Set([...fields, field])].filter((name) => name !== IGNORE)),
            ]}
            value={field}
            onChange={({ target }) => map(number, target.value)}
          />
        ))}
      </SimpleGrid>
    </Panel>
  );
}
