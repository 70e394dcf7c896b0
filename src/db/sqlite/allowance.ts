/**
 * Time for one piece of work. The longest gap between two looks is not counted, because on a busy machine
 * that is when the thread was not running, and a quick read must not be taken for a slow one.
 */
export class Allowance {
  private readonly deadline: number;
  private lastLook = performance.now();
  private longestGap = 0;

  constructor(ms: number) {
    this.deadline = this.lastLook + ms;
  }

  isSpent(): boolean {
    const now = performance.now();
    this.longestGap = Math.max(this.longestGap, now - this.lastLook);
    this.lastLook = now;
    return now - this.longestGap > this.deadline;
  }
}
