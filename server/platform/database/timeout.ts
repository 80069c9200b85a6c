const TICK_MS = 200;

export class TimedOut extends Error {
  readonly code = 'ETIMEDOUT';

  constructor() {
    super('timeout expired');
  }
}

/**
 * Rejects once this process has spent `ms` ready for an answer. After a busy spell, a plain timer fires before the
 * answers that came meanwhile are read. Here a spell of any length counts as one tick.
 */
export function withIdleTimeout<T>(work: Promise<T>, ms: number): Promise<T> {
  return new Promise((resolve, reject) => {
    let left = ms;
    const timer = setInterval(() => {
      left -= TICK_MS;
      if (left > 0) return;
      clearInterval(timer);
      reject(new TimedOut());
    }, TICK_MS).unref();
    void work.then(resolve, reject).finally(() => clearInterval(timer));
  });
}
