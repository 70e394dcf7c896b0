import { Badge } from '@mantine/core';
import type { ChangeAction } from '../generated/operations';
import { inWords } from '../parts/words';
import type { FieldChange } from './field-changes';

const COLOURS: Record<ChangeAction, string> = { CREATED: 'teal', UPDATED: 'indigo', DELETED: 'red' };

export const ActionBadge = ({
  action,
  label = inWords(action),
}: {
  action: ChangeAction;
  label?: string;
}) => <Badge color={COLOURS[action]}>{label}</Badge>;

/** A record that is gone may still be named in what was changed. */
export const nameIn = ({ recordName, fields }: { recordName: string | null; fields: FieldChange[] }) =>
  recordName ?? (fields.find(({ field }) => field === 'name')?.from as string | undefined);
