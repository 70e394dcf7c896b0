import { Button, Group, Modal, Stack, TextInput } from '@mantine/core';
import { useWrite } from '../api/hooks';
import { problemsOf } from '../api/request';
import { whole } from '../form/typed';
import { AdjustStockDocument } from '../generated/operations';
import { onSubmitted } from '../parts/on-submitted';
import { Failure } from '../parts/page';

export interface StockTask {
  action: 'Receive' | 'Count';
  name: string;
  item: { productId: string; variantId?: string };
  /** As shown when the dialog opened, so that a sale during the count is not overwritten. */
  stockCount: number;
}

export function StockDialog({
  task: { action, name, item, stockCount },
  onClose,
}: {
  task: StockTask;
  onClose: () => void;
}) {
  const { mutate, error, isPending } = useWrite(AdjustStockDocument);
  const problems = problemsOf(error);
  const at = (...fields: string[]) => problems.find(({ loc }) => fields.includes(String(loc.at(-1))));
  const movedTo = at('expectedCount')?.ctx?.current_count as number | undefined;
  const [unitsProblem, noteProblem] = [at('by', 'to'), at('note')];

  const submit = onSubmitted(({ units = '', note }) => {
    const figures =
      action === 'Receive'
        ? { by: whole(units) }
        : { to: whole(units), expectedCount: movedTo ?? stockCount };
    mutate({ change: { ...item, ...figures }, note }, { onSuccess: onClose });
  });
  const unitsError =
    movedTo === undefined
      ? unitsProblem && (unitsProblem.type === 'missing' ? 'Field required' : unitsProblem.msg)
      : `The stock has moved to ${movedTo} meanwhile. Check your count, then save it again.`;
  return (
    <Modal opened onClose={onClose} title={`${action} ${name}`}>
      <form onSubmit={submit}>
        <Stack>
          <TextInput
            name="units"
            label={action === 'Receive' ? 'Units received' : 'Units counted'}
            description={`${movedTo ?? stockCount} in stock now`}
            inputMode="numeric"
            autoComplete="off"
            data-autofocus
            error={unitsError}
          />
          <TextInput
            name="note"
            label="Note"
            placeholder={action === 'Receive' ? 'Delivery note number' : 'Stocktake'}
            error={noteProblem?.msg}
          />
          {!unitsError && !noteProblem && <Failure error={error} />}
          <Group justify="end">
            <Button type="submit" loading={isPending}>
              Save
            </Button>
          </Group>
        </Stack>
      </form>
    </Modal>
  );
}
