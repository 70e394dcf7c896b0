import { Button, Group, Modal, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useMutation } from '@tanstack/react-query';
import { Failure } from './page';

interface Props {
  label: string;
  question: string;
  consequence: string;
  size?: 'xs';
  act: () => Promise<unknown>;
}

/** A button for something that is hard to take back. */
export function ConfirmButton({ label, question, consequence, size, act }: Props) {
  const [opened, { open, close }] = useDisclosure();
  const { mutate, isPending, error, reset } = useMutation({ mutationFn: act, onSuccess: close });
  return (
    <>
      <Button variant="default" size={size} onClick={open}>
        {label}
      </Button>
      <Modal opened={opened} onClose={close} onExitTransitionEnd={reset} title={question}>
        <Stack>
          <Text size="sm">{consequence}</Text>
          <Failure error={error} />
          <Group justify="end">
            <Button variant="default" onClick={close} data-autofocus>
              Keep it
            </Button>
            <Button color="red.9" loading={isPending} onClick={() => mutate()}>
              {label}
            </Button>
          </Group>
        </Stack>
      </Modal>
    </>
  );
}
