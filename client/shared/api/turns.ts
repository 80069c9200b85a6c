/**
 * Orders all that reaches the cache. Reads run side by side; a write runs alone, after whatever was asked for
 * before it. So changes arrive in the order they were made, and an old reply never lands on top of a newer one.
 */
export class Turns {
  private lastWrite: Promise<unknown> = Promise.resolve();
  private everything: Promise<unknown> = Promise.resolve();

  read<T>(work: () => Promise<T>): Promise<T> {
    const result = this.lastWrite.then(work);
    this.everything = Promise.all([this.everything, afterwards(result)]).then(() => undefined);
    return result;
  }

  write<T>(work: () => T | Promise<T>): Promise<T> {
    const result = this.everything.then(work);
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
