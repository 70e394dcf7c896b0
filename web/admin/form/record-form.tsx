import { Alert, Button, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { type FieldValues, FormProvider } from 'react-hook-form';
import { problemsOf } from '../api/request';
import { onSubmitted } from '../parts/on-submitted';
import { Failure } from '../parts/page';
import { counted, inWords } from '../parts/words';
import { useStore } from '../session/store';
import { Conflict, type Editor, useRecordForm, type Versioned } from './use-record-form';

interface Props<Stored extends Versioned, Values extends FieldValues, Input extends object> {
  editor: Editor<Stored, Values, Input>;
  record?: Stored;
  onCreated?: (record: Stored) => void;
  children: ReactNode;
}

export function RecordForm<Stored extends Versioned, Values extends FieldValues, Input extends object>({
  editor,
  record,
  onCreated,
  children,
}: Props<Stored, Values, Input>) {
  const { canChange } = useStore();
  const { form, element, saving, unplaced, save, takeTheirs } = useRecordForm(editor, record, onCreated);
  const { error } = saving;
  const conflict = error instanceof Conflict ? (error as Conflict<Stored>) : undefined;
  const problems = problemsOf(error);
  return (
    <FormProvider {...form}>
      <form ref={element} noValidate onSubmit={onSubmitted(() => canChange && save())}>
        <Stack>
          {children}
          {conflict && (
            <Alert color="yellow" title="Someone else has saved this meanwhile">
              They changed: {conflict.fields.map(inWords).join(', ')}. Nothing of yours is saved yet.
              <Group mt="sm" gap="xs">
                <Button size="xs" variant="default" onClick={() => takeTheirs(conflict.latest)}>
                  Show their version
                </Button>
                <Button size="xs" variant="default" onClick={() => save(conflict.latest)}>
                  Save my changes over it
                </Button>
              </Group>
            </Alert>
          )}
          {problems.length > 0 && (
            <Alert color="red" title={`Not saved: ${counted(problems.length, 'problem')}`}>
              {unplaced.length < problems.length && <div>See the marked fields.</div>}
              {unplaced.map(({ loc, msg }) => (
                <div key={loc.join()}>
                  {inWords(String(loc.at(-1)))}: {msg}
                </div>
              ))}
            </Alert>
          )}
          {!conflict && problems.length === 0 && <Failure error={error} />}
          {canChange && (
            <Group>
              <Button type="submit" loading={saving.isPending}>
                {record ? 'Save' : 'Create'}
              </Button>
              <Text size="sm" c="dimmed" role="status">
                {form.formState.isDirty ? record && 'Unsaved changes' : saving.isSuccess && 'Saved'}
              </Text>
            </Group>
          )}
        </Stack>
      </form>
    </FormProvider>
  );
}
