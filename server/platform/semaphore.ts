import { Semaphore } from 'es-toolkit';

type Limited = <T>(work: () => Promise<T>) => Promise<T>;

/** Runs at most `limit` pieces of work at once in this process. The others wait in order. */
export function semaphore(limit: number): Limited {
  const places = new Semaphore(limit);
  return async (work) => {
    await places.acquire();
    try {
      return await work();
    } finally {
      places.release();
    }
  };
}

/** A semaphore for each key, kept for as long as it has work. */
export function semaphoreByKey(limit: number): <T>(key: string, work: () => Promise<T>) => Promise<T> {
  const open = new Map<string, { enter: Limited; size: number }>();
  return async (key, work) => {
    const own = open.get(key) ?? { enter: semaphore(limit), size: 0 };
    if (own.size++ === 0) open.set(key, own);
    try {
      return await own.enter(work);
    } finally {
      if (--own.size === 0) open.delete(key);
    }
  };
}
