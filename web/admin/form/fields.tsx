import {
  ActionIcon,
  Button,
  Checkbox,
  Fieldset,
  Group,
  Stack,
  TagsInput,
  Text,
  Textarea,
  TextInput,
  type TextInputProps,
} from '@mantine/core';
import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useController, useFieldArray, useFormContext } from 'react-hook-form';
import { useStore } from '../session/store';

interface FieldProps {
  /** Its path in the mutation's input, which is where the server's problems point. */
  name: string;
  label: string;
  description?: string;
}

function useField(name: string) {
  const { field, fieldState } = useController({ name });
  return { ...field, error: fieldState.error?.message, readOnly: !useStore().canChange };
}

export const TextField = ({ name, ...props }: FieldProps & TextInputProps) => (
  <TextInput
    autoComplete="off"
    inputWrapperOrder={['label', 'input', 'error', 'description']}
    {...props}
    {...useField(name)}
  />
);

export const MoneyField = (props: FieldProps & TextInputProps) => (
  <TextField
    inputMode="decimal"
    rightSection={
      <Text size="xs" c="dimmed">
        {useStore().currency}
      </Text>
    }
    rightSectionWidth={48}
    {...props}
  />
);

export const LongTextField = ({ name, ...props }: FieldProps) => (
  <Textarea rows={3} resize="vertical" {...props} {...useField(name)} />
);

export const TagsField = ({ name, ...props }: FieldProps) => <TagsInput {...props} {...useField(name)} />;

export function FlagField({ name, ...props }: FieldProps) {
  const { value, readOnly, ...field } = useField(name);
  return <Checkbox {...props} {...field} checked={value as boolean} disabled={readOnly} />;
}

interface ListProps {
  name: string;
  noun: string;
  /** Makes a new item from the last one, if there is any. */
  blank: (last: never) => object;
  /** One line for each item, without a frame. */
  isCompact?: boolean;
  children: (path: string) => ReactNode;
}

export function ListField({ name, noun, blank, isCompact, children }: ListProps) {
  const { canChange } = useStore();
  const { getValues } = useFormContext();
  const { fields, append, remove } = useFieldArray({ name, keyName: 'key' });
  const Frame = isCompact ? 'div' : Fieldset;
  return (
    <Stack gap="xs">
      {fields.map(({ key }, index) => (
        <Frame key={key} role="group" aria-label={`${noun} ${index + 1}`}>
          <Group gap="xs" align="start" wrap="nowrap">
            <Stack gap="xs" flex={1} miw={0}>
              {children(`${name}.${index}`)}
            </Stack>
            {canChange && (
              <ActionIcon
                variant="subtle"
                color="gray"
                mt={28}
                aria-label={`Remove ${noun} ${index + 1}`}
                onClick={() => remove(index)}
              >
                <X size={16} />
              </ActionIcon>
            )}
          </Group>
        </Frame>
      ))}
      {canChange && (
        <div>
          <Button
            variant="default"
            size="xs"
            leftSection={<Plus size={14} />}
            onClick={() => append(blank((getValues(name) as never[]).at(-1) as never))}
          >
            Add {noun}
          </Button>
        </div>
      )}
    </Stack>
  );
}
