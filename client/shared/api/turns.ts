import { delay } from 'es-toolkit';

const PATIENCE_MS = 2000;

/**
 * Orders all that reaches the cache. Reads run side by side; a write runs alone, after whatever was asked for
 * before it. So changes arrive in the order they were made, and an old reply never lands on top of a newer one.
 */
export class Turns {
  private lastWrite: Promise<unknown> = Promise.resolve();
  private everything: Promise<unknown> = Promise.resolve();
  private writeCount = 0;

  /** Writes wait only so long for a read. One that they overtake is run again, with twice the patience. */
  async read<T>(work: () => Promise<T>, patienceMs = PATIENCE_MS): Promise<T> {
    let writesBefore = 0;
    const result = this.lastWrite.then(() => {
      writesBefore = this.writeCount;
      return work();
    });
    const turn = Promise.race([afterwards(result), this.lastWrite.then(() => delay(patienceMs))]);
    this.everything = Promise.all([this.everything, turn]).then(() => undefined);
    const value = await result;
    return this.writeCount === writesBefore ? value : this.read(work, 2 * patienceMs);
  }

  write<T>(work: () => T | Promise<T>): Promise<T> {
    const result = this.everything.then(() => {
      this.writeCount++;
      return work();
    });
    this.lastWrite = this.everything = afterwards(result);
    return result;
  }
}

/** Apollo stores a reply a few promises after it arrives. A message, unlike a timer, is not slowed in a hidden tab. */
async function afterwards(result: Promise<unknown>): Promise<void> {
  await result.catch(() => undefined);
  await new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
}

export const turns = new Turns();
