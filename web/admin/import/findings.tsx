import { Alert, Code, Text } from '@mantine/core';
import type { Problem } from '../api/request';
import { inWords } from '../parts/words';

function placeOf([start, row, field]: Problem['loc']): string {
  if (start !== 'row') return start === 'csv' ? 'The file' : inWords(String(start));
  return field === undefined ? `Row ${row}` : `Row ${row} · ${inWords(String(field))}`;
}

export function Findings({ title, color, findings }: { title: string; color: string; findings: Problem[] }) {
  if (findings.length === 0) return null;
  return (
    <Alert color={color} title={title} role="group">
      <ul className="findings text" aria-label={title} tabIndex={0}>
        {findings.map(({ loc, msg, input }, index) => (
          <li key={index}>
            <Text span inherit fw={600}>
              {placeOf(loc)}
            </Text>{' '}
            {input != null && <Code>{String(input)}</Code>} {msg}
          </li>
        ))}
      </ul>
    </Alert>
  );
}
