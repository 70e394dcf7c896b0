import type { SubmitEvent } from 'react';

/** For a form too small to need the form library: gives its fields' texts by name. */
export const onSubmitted =
  (handle: (fields: Partial<Record<string, string>>, data: FormData) => void) =>
  (event: SubmitEvent<HTMLFormElement>) => {
    event.preventDefault();
    const data = new FormData(event.currentTarget);
    handle(Object.fromEntries(data) as Record<string, string>, data);
  };
