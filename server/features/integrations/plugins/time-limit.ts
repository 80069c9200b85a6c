/** Rejects once `seconds` have passed. Code cannot be stopped from outside, so `work` is told by its signal. */
export async function within<T>(seconds: number, work: (signal: AbortSignal) => T): Promise<Awaited<T>> {
  const limit = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  const timeUp = new Promise<never>((_, reject) => {
    timer = setTimeout(() => {
      const error = new Error(`it took longer than PLUGINS_TIMEOUT, ${seconds} s`);
      reject(error);
      limit.abort(error);
    }, seconds * 1000);
  });
  try {
    return await Promise.race([work(limit.signal), timeUp]);
  } finally {
    clearTimeout(timer);
  }
}
