import { type Issue, type Loc, MAX_PROBLEMS, type Problem, problemAt } from '../validation/problem.js';

const MAX_ROWS_NAMED = 10;

/** Warns of the cell or row at hand. */
export type Warn = (issue: Issue) => void;

export const assumed = (msg: string): Issue => ({ type: 'assumed', msg });
export const dropped = (msg: string): Issue => ({ type: 'dropped', msg });

interface Cause {
  first: Problem;
  /** The lowest, in order: the first, those named after it, and one more to show that there are more. */
  rows: number[];
}

const rowOf = (loc: Loc) => (loc[0] === 'row' ? Number(loc[1]) : 0);

function worded({ first, rows: [, ...others] }: Cause): Problem {
  if (others.length === 0) return first;
  const named = others.slice(0, MAX_ROWS_NAMED).join(', ');
  const more = others.length > MAX_ROWS_NAMED ? ' and more' : '';
  return { ...first, msg: `${first.msg} (also row${others.length > 1 ? 's' : ''} ${named}${more})` };
}

/** What an import dropped, defaulted, rounded or assumed: once per cause, however often a row is read. */
export class Warnings {
  private readonly causes = new Map<string, Cause>();

  add(loc: Loc, issue: Issue, input?: unknown, cause = `${issue.type} ${loc[2]} ${issue.msg}`): void {
    const row = rowOf(loc);
    const known = this.causes.get(cause);
    if (!known) {
      if (this.causes.size < MAX_PROBLEMS)
        this.causes.set(cause, { first: problemAt(loc, issue, input), rows: [row] });
      return;
    }
    const { rows } = known;
    if (row > (rows[MAX_ROWS_NAMED + 1] ?? Infinity) || rows.includes(row)) return;
    if (row < rowOf(known.first.loc)) known.first = problemAt(loc, issue, input);
    known.rows = [...rows, row].sort((a, b) => a - b).slice(0, MAX_ROWS_NAMED + 2);
  }

  /** Each at the first row that it concerns. */
  list(): Problem[] {
    return [...this.causes.values()].map(worded).sort((a, b) => rowOf(a.loc) - rowOf(b.loc));
  }
}
