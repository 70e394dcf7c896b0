import { Rejected } from '../validation/rejected.js';
import { type Issue, valueError } from '../validation/problem.js';
import { optionHint } from './file-problem.js';

/** Two rival ways to write a kind of value, such as with a decimal point or a decimal comma. */
export interface Spellings<Style extends string, Value> {
  option: string;
  styles: [Style, Style];
  /** Completes "written with ...". */
  names: Record<Style, string>;
  read(cell: string, style: Style): Value | undefined;
  unreadable: Issue;
}

/** Settles which spelling a column uses from all its cells, and never guesses for a cell that has two meanings. */
export class Convention<Style extends string, Value> {
  private readonly votes: [number, number] = [0, 0];

  constructor(
    private readonly spellings: Spellings<Style, Value>,
    private readonly chosen: Style | null | undefined,
  ) {}

  observe(cell: string): void {
    const [first, second] = this.readings(cell);
    if (first !== undefined && second === undefined) this.votes[0]++;
    if (first === undefined && second !== undefined) this.votes[1]++;
  }

  read(cell: string): Value | Rejected {
    const { styles, names, option, unreadable } = this.spellings;
    const readings = this.readings(cell);
    if (readings[0] === readings[1]) return readings[0] ?? new Rejected(cell, unreadable);

    const hint = optionHint(option, styles.join(' or '));
    const side = this.chosen ? styles.indexOf(this.chosen) : this.votes[0] >= this.votes[1] ? 0 : 1;
    const isSettled = this.chosen != null || (this.votes[side] !== 0 && this.votes[1 - side] === 0);
    if (!isSettled && readings[0] !== undefined && readings[1] !== undefined) {
      return new Rejected(
        cell,
        valueError(
          `Is ambiguous: it could be ${String(readings[0])} or ${String(readings[1])}. To settle it, ${hint}`,
        ),
      );
    }
    const expected = names[styles[side] as Style];
    return (
      readings[side] ??
      new Rejected(
        cell,
        valueError(`Is not written with ${expected}, unlike the rest of its column. Correct it, or ${hint}`),
      )
    );
  }

  private readings(cell: string): (Value | undefined)[] {
    return this.spellings.styles.map((style) => this.spellings.read(cell, style));
  }
}
