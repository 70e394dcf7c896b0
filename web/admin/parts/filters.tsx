import { Group, NativeSelect, TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { Search } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { useUrlState } from './url-state';

const TYPING_PAUSE_MS = 250;

export const Filters = ({ children }: { children: ReactNode }) => (
  <Group className="filters" role="search" gap="xs" align="end">
    {children}
  </Group>
);

interface FilterProps {
  /** Its name in the address. */
  name: string;
  label: string;
}

export function TextFilter({
  name,
  label,
  type,
  placeholder,
}: FilterProps & { type?: 'search' | 'date'; placeholder?: string }) {
  const [state, change] = useUrlState();
  const apply = useDebouncedCallback(
    (text: string) => change({ [name]: text.trim() }, true),
    TYPING_PAUSE_MS,
  );
  const input = useRef<HTMLInputElement>(null);
  const value = state[name] ?? '';
  // Follows the back button, but never what is still being typed.
  useEffect(() => {
    if (input.current && !apply.isPending() && input.current.value.trim() !== value)
      input.current.value = value;
  }, [value, apply]);
  return (
    <TextInput
      ref={input}
      {...{ label, type, placeholder }}
      className={type}
      leftSection={type === 'search' && <Search size={16} />}
      onChange={({ target }) => apply(target.value)}
    />
  );
}

export function ChoiceFilter({
  name,
  label,
  choices,
}: FilterProps & { choices: { value: string; label: string }[] }) {
  const [state, change] = useUrlState();
  return (
    <NativeSelect
      label={label}
      data={[{ value: '', label: 'Any' }, ...choices]}
      value={state[name] ?? ''}
      onChange={({ target }) => change({ [name]: target.value })}
    />
  );
}

export const FlagFilter = ({ yes, no, ...filter }: FilterProps & { yes: string; no: string }) => (
  <ChoiceFilter
    {...filter}
    choices={[
      { value: 'true', label: yes },
      { value: 'false', label: no },
    ]}
  />
);
