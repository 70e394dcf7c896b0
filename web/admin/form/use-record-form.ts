import { useMutation } from '@tanstack/react-query';
import { useEffect, useRef, useState } from 'react';
import { type DefaultValues, type FieldValues, type Path, useForm } from 'react-hook-form';
import { refresh } from '../api/hooks';
import { type Problem, problemsOf } from '../api/request';

export interface Versioned {
  id: string;
  version: number;
}

/** How one kind of record is shown in a form and saved from it. */
export interface Editor<Stored extends Versioned, Values extends FieldValues, Input extends object> {
  valuesOf: (record: Stored | undefined) => Values;
  inputOf: (values: Values) => Input;
  create: (input: Input) => Promise<Stored>;
  update: (target: { id: string; expectedVersion: number; input: Partial<Input> }) => Promise<Stored>;
  load: (id: string) => Promise<Stored | null>;
}

/** Someone else has saved these fields since the form was opened. */
export class Conflict<Stored> extends Error {
  constructor(
    readonly latest: Stored,
    readonly fields: string[],
  ) {
    super();
  }
}

const MAX_ATTEMPTS = 5;

const differing = <Input extends object>(from: Input, to: Input) =>
  Object.fromEntries(
    Object.entries(to).filter(
      ([field, value]) => JSON.stringify(value) !== JSON.stringify(from[field as keyof Input]),
    ),
  ) as Partial<Input>;

/** The nearest field that a problem can be shown at. */
function placeOf({ loc }: Problem, form: HTMLFormElement | null): string | undefined {
  const paths = loc.slice(1).map((_, index) => loc.slice(1, index + 2).join('.'));
  return paths.findLast((path) => form?.querySelector(`[name="${CSS.escape(path)}"]`));
}

export function useRecordForm<Stored extends Versioned, Values extends FieldValues, Input extends object>(
  editor: Editor<Stored, Values, Input>,
  record: Stored | undefined,
  onCreated?: (record: Stored) => void,
) {
  const [base, setBase] = useState(record);
  const form = useForm<Values>({ defaultValues: editor.valuesOf(record) as DefaultValues<Values> });
  const element = useRef<HTMLFormElement>(null);
  const inputOf = (stored: Stored | undefined) => editor.inputOf(editor.valuesOf(stored));

  function show(stored: Stored): void {
    setBase(stored);
    form.reset(editor.valuesOf(stored));
  }

  /** Sends only what was changed here. A version that moved for no field of the form, as by a sale, is no conflict. */
  async function store(over: Stored | undefined, attempt = 1): Promise<Stored> {
    const input = editor.inputOf(form.getValues());
    if (!over)
      return editor.create(
        Object.fromEntries(Object.entries(input).filter(([, value]) => value !== null)) as Input,
      );
    try {
      return await editor.update({
        id: over.id,
        expectedVersion: over.version,
        input: differing(inputOf(base), input),
      });
    } catch (error) {
      const isStale = problemsOf(error).some(({ type }) => type === 'version_mismatch');
      const latest = isStale && attempt < MAX_ATTEMPTS && (await editor.load(over.id));
      if (!latest) throw error;
      const theirs = Object.keys(differing(inputOf(over), inputOf(latest)));
      if (theirs.length > 0) throw new Conflict(latest, theirs);
      return store(latest, attempt + 1);
    }
  }

  const saving = useMutation({
    mutationFn: (over: Stored | undefined) => store(over),
    onMutate: () => form.clearErrors(),
    onSuccess(stored) {
      show(stored);
      void refresh();
      if (!base) onCreated?.(stored);
    },
    onError(error) {
      problemsOf(error).forEach((problem, index) => {
        const place = placeOf(problem, element.current);
        const message = problem.input === null ? 'Field required' : problem.msg;
        if (place) form.setError(place as Path<Values>, { message }, { shouldFocus: index === 0 });
      });
    },
  });

  const { isDirty } = form.formState;
  const isBehind = record && base && record.version > base.version && !isDirty;
  useEffect(() => {
    if (isBehind) show(record);
  });

  return {
    form,
    element,
    saving,
    unplaced: problemsOf(saving.error).filter((problem) => !placeOf(problem, element.current)),
    save: (over = base) => saving.mutate(over),
    takeTheirs(latest: Stored) {
      show(latest);
      saving.reset();
    },
  };
}
