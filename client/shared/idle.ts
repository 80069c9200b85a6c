/** Resolves when the page has nothing better to do, or at the latest after `timeout` milliseconds. */
export const idle = (timeout?: number): Promise<unknown> =>
  new Promise((resolve) => {
    if ('requestIdleCallback' in window) requestIdleCallback(resolve, { timeout });
    else setTimeout(resolve);
  });
