import { Button, Group, Text } from '@mantine/core';
import { useState } from 'react';
import { Panel } from '../parts/page';
import type { Choices, Reading } from './upload';

const QUESTIONS: Partial<Record<string, { text: string; answers?: Partial<Record<string, string>> }>> = {
  decimal: { text: 'How does this file write decimals?', answers: { point: '1,234.50', comma: '1.234,50' } },
  dateOrder: { text: 'How does this file write dates?', answers: { dmy: 'Day first', mdy: 'Month first' } },
  encoding: { text: 'Which character set is this file in?' },
  round: { text: 'Some prices have more than two decimals.', answers: { true: 'Round them' } },
  sheet: { text: 'Which sheet is meant?' },
};

interface Props {
  reading: Reading;
  choices: Choices;
  choose: (choices: Choices) => void;
}

/** The options that would settle a problem. An answered one stays, so that the answer can be changed. */
export function Questions({ reading: { problems, warnings }, choices, choose }: Props) {
  const [answered, setAnswered] = useState<[string, string][]>([]);
  const open = [...problems, ...warnings].flatMap(({ ctx }): [string, string][] =>
    ctx?.choices ? [[String(ctx.option), String(ctx.choices)]] : [],
  );
  const asked = [...new Map([...answered, ...open])].filter(([option]) => option in QUESTIONS);
  if (asked.length === 0) return null;

  function answer(option: string, value: string) {
    setAnswered(asked.filter(([each]) => each === option || choices[each]));
    choose({ [option]: choices[option] === value ? undefined : value });
  }

  return (
    <Panel title={asked.length === 1 ? 'One question' : 'Questions'}>
      {asked.map(([option, values]) => (
        <Group key={option} gap="xs" role="group" aria-label={QUESTIONS[option]?.text}>
          <Text size="sm">{QUESTIONS[option]?.text}</Text>
          {values.split(',').map((value) => (
            <Button
              key={value}
              size="xs"
              variant={choices[option] === value ? 'filled' : 'default'}
              aria-pressed={choices[option] === value}
              onClick={() => answer(option, value)}
            >
              {QUESTIONS[option]?.answers?.[value] ?? value}
            </Button>
          ))}
        </Group>
      ))}
    </Panel>
  );
}
