/** Counts what each person holds open in this process. */
export class Quota {
  private readonly held = new Map<string, number>();

  constructor(readonly limit: number) {}

  /** Takes one until `until` aborts, and tells whether there was one left. */
  take(userId: string, until: AbortSignal): boolean {
    if ((this.held.get(userId) ?? 0) >= this.limit) return false;
    if (until.aborted) return true;
    this.add(userId, 1);
    until.addEventListener('abort', () => this.add(userId, -1), { once: true });
    return true;
  }

  private add(userId: string, change: number): void {
    const count = (this.held.get(userId) ?? 0) + change;
    if (count > 0) this.held.set(userId, count);
    else this.held.delete(userId);
  }
}
