import { cleanUp } from './scope.ts';

export const HOUR = 3_600_000;

/** Shows the real time, except from when a test sets it until that test ends. */
export class Clock {
  private stoppedAt: Date | undefined;

  readonly now = (): Date => this.stoppedAt ?? new Date();

  set(instant: string | number): void {
    if (!this.stoppedAt) cleanUp(() => (this.stoppedAt = undefined));
    this.stoppedAt = new Date(instant);
  }

  advance(milliseconds: number): void {
    this.set(this.now().getTime() + milliseconds);
  }
}
