import { storedKey } from '../../shared/key';
import { type Answer, ApiError, type Problem, SERVER_ROOT } from '../api/request';
import type { ChangeAction } from '../generated/operations';
import type { FieldChange } from '../history/field-changes';

export type Kind = 'products' | 'users';

export interface Report {
  created: number;
  updated: number;
  unchanged: number;
  skipped: number;
  changeSetId: string | null;
  preview: { row: number; action: ChangeAction; name: string; fields: FieldChange[] }[];
}

/** What the server made of a file. Without a report it refused the file as a whole. */
export interface Reading {
  layout: string | null;
  columns: { header: string; field: string | null }[];
  problems: Problem[];
  warnings: Problem[];
  report: Report | undefined;
}

/** The query parameters of `/imports`. Those that begin with `#` are columns, each with the field chosen for it. */
export type Choices = Partial<Record<string, string>>;

function queryOf(choices: Choices): URLSearchParams {
  const given = Object.entries(choices).filter((entry): entry is [string, string] => entry[1] !== undefined);
  // With merge, an old export overwrites nothing that has changed since.
  return new URLSearchParams([
    ['merge', 'true'],
    ...given.map(([name, value]) => (name.startsWith('#') ? ['map', `${name}=${value}`] : [name, value])),
  ]);
}

type Body = Answer & Partial<Reading> & { detail?: Problem[] };

/** By XMLHttpRequest, since fetch does not tell how much has been sent. */
export function upload(
  kind: Kind,
  file: File,
  choices: Choices,
  onSent: (share: number) => void,
  signal?: AbortSignal,
): Promise<Reading> {
  return new Promise((resolve, reject) => {
    const sender = new XMLHttpRequest();
    sender.open('POST', new URL(`imports/${kind}?${queryOf(choices)}`, SERVER_ROOT));
    sender.setRequestHeader('authorization', `Bearer ${storedKey()}`);
    sender.responseType = 'json';
    sender.upload.onprogress = ({ loaded, total }) => onSent(loaded / total);
    sender.onerror = () =>
      reject(
        new ApiError('The file could not be sent. If it has changed since you chose it, choose it again.'),
      );
    sender.onload = () => {
      const body = (sender.response ?? {}) as Body;
      const { layout = null, columns = [], warnings = [] } = body;
      const problems = body.problems ?? body.detail;
      if (!problems) return reject(ApiError.of(body));
      resolve({
        layout,
        columns,
        problems,
        warnings,
        report: sender.status === 200 ? (body as Report) : undefined,
      });
    };
    signal?.addEventListener('abort', () => sender.abort());
    onSent(0);
    sender.send(file);
  });
}
