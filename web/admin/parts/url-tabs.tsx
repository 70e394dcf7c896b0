import { Tabs } from '@mantine/core';
import type { ReactNode } from 'react';
import { useUrlState } from './url-state';
import { inWords } from './words';

/** The first tab stays mounted, so that a form in it keeps what was typed. */
export function UrlTabs({ tabs }: { tabs: Record<string, ReactNode> }) {
  const [{ tab = '' }, change] = useUrlState();
  const names = Object.keys(tabs);
  const shown = names.includes(tab) ? tab : names[0];
  return (
    <Tabs value={shown} onChange={(name) => change({ tab: name ?? undefined }, true)}>
      <Tabs.List mb="md">
        {names.map((name) => (
          <Tabs.Tab key={name} value={name}>
            {inWords(name)}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {names.map((name, index) => (
        <Tabs.Panel key={name} value={name}>
          {(name === shown || index === 0) && tabs[name]}
        </Tabs.Panel>
      ))}
    </Tabs>
  );
}
