import { Text, VisuallyHidden } from '@mantine/core';
import { inWords } from '../parts/words';
import { type Store, useStore } from '../session/store';

export interface FieldChange {
  field: string;
  from?: unknown;
  to?: unknown;
}

interface Line extends FieldChange {
  label: string;
}

type VariantValues = Record<string, unknown> & { id?: string; name: string };

const MAX_LINES = 12;
const MAX_CHARACTERS = 120;

function textOf(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (Array.isArray(value))
    return value.map(textOf).join(value.some((item) => typeof item === 'object') ? '; ' : ', ');
  if (typeof value === 'object' && value !== null)
    return Object.values(value).map(textOf).filter(Boolean).join(' ');
  return String(value ?? '');
}

function shown(field: string, value: unknown, { money }: Store): string {
  if (typeof value === 'number' && /price$/i.test(field)) return money(value);
  if (field === 'status') return inWords(String(value));
  const text = field === 'metadata' && value ? JSON.stringify(value) : textOf(value);
  return text.length > MAX_CHARACTERS ? `${text.slice(0, MAX_CHARACTERS)}…` : text;
}

/** A line for each variant that comes or goes, and for each changed field of those that stay. */
function variantLines({ from, to }: FieldChange): Line[] {
  const [before, after] = [from ?? [], to ?? []] as [VariantValues[], VariantValues[]];
  const twinIn = (others: VariantValues[], { id }: VariantValues) =>
    others.find((other) => id !== undefined && other.id === id);
  const removed = before.filter((variant) => !twinIn(after, variant));
  return [
    ...after.flatMap((variant): Line[] => {
      const old = twinIn(before, variant);
      if (!old) return [{ label: 'Variant', field: 'name', to: variant.name }];
      const fields = Object.keys(variant).filter(
        (field) => JSON.stringify(old[field]) !== JSON.stringify(variant[field]),
      );
      return fields.map((field) => ({
        label: `${variant.name} · ${inWords(field)}`,
        field,
        from: old[field],
        to: variant[field],
      }));
    }),
    ...removed.map(({ name }) => ({ label: 'Variant', field: 'name', from: name })),
  ];
}

function Difference({ field, from, to }: FieldChange) {
  const store = useStore();
  if (field === 'password') return 'changed';
  const [before, after] = [shown(field, from, store), shown(field, to, store)];
  return (
    <>
      {before && (
        <del>
          <VisuallyHidden>was </VisuallyHidden>
          {before}
        </del>
      )}
      {before && after && ' → '}
      {after && <ins>{after}</ins>}
    </>
  );
}

/** `isInline` runs the fields together, for a whole record that is new or gone. */
export function FieldChanges({ fields, isInline }: { fields: FieldChange[]; isInline?: boolean }) {
  const lines = fields
    .flatMap((change) =>
      change.field === 'variants' ? variantLines(change) : { ...change, label: inWords(change.field) },
    )
    .filter(({ field, from, to }) => field === 'password' || textOf(from) || textOf(to));
  return (
    <div className="differences text" data-inline={isInline || undefined}>
      {lines.slice(0, MAX_LINES).map(({ label, ...change }, index) => (
        <div key={index}>
          <Text span inherit c="dimmed">
            {label}:
          </Text>{' '}
          <Difference {...change} />
        </div>
      ))}
      {lines.length > MAX_LINES && <div>and {lines.length - MAX_LINES} more</div>}
    </div>
  );
}
