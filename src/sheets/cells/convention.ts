import { Rejected } from '../../validation/rejected.js';
import { type Issue, valueError } from '../../validation/problem.js';
import { optionHint, settledBy } from '../file-problem.js';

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

  /** The styles that some cell can only be read in. */
  get shown(): Style[] {
    return this.spellings.styles.filter((_, side) => this.votes[side] !== 0);
  }

  /** `assume` may choose a reading for a cell that nothing in its column settles. */
  read(cell: string, assume?: (readings: Record<Style, Value>) => Style | undefined): Value | Rejected {
    const { styles, names, unreadable } = this.spellings;
    const readings = this.readings(cell);
    if (readings[0] === readings[1]) return readings[0] ?? new Rejected(cell, unreadable);

    const side = this.chosen ? styles.indexOf(this.chosen) : this.votes[0] >= this.votes[1] ? 0 : 1;
    const isSettled = this.chosen != null || (this.votes[side] !== 0 && this.votes[1 - side] === 0);
    if (!isSettled && readings[0] !== undefined && readings[1] !== undefined) {
      const both = { [styles[0]]: readings[0], [styles[1]]: readings[1] } as Record<Style, Value>;
      const style = this.shown.length === 0 ? assume?.(both) : undefined;
      if (style) return both[style];
      return new Rejected(
        cell,
        this.settling(
          valueError(
            `Is ambiguous: it could be ${String(readings[0])} or ${String(readings[1])}. To settle it, ${this.hint}`,
          ),
        ),
      );
    }
    const expected = names[styles[side] as Style];
    return (
      readings[side] ??
      new Rejected(
        cell,
        this.settling(
          valueError(
            `Is not written with ${expected}, unlike the rest of its column. Correct it, or ${this.hint}`,
          ),
        ),
      )
    );
  }

  get hint(): string {
    return optionHint(this.spellings.option, this.spellings.styles.join(' or '));
  }

  /** Adds which option settles it. */
  settling(issue: Issue): Issue {
    const { option, styles } = this.spellings;
    return settledBy(
      issue,
      option,
      styles.map((style) => style.toLowerCase()),
    );
  }

  private readings(cell: string): (Value | undefined)[] {
    return this.spellings.styles.map((style) => this.spellings.read(cell, style));
  }
}
