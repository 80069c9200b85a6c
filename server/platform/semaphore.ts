import { Semaphore } from 'es-toolkit';

export type Lane = <T>(work: () => Promise<T>) => Promise<T>;

/** Runs at most `width` pieces of work at once in this process. The others wait in order. */
export function lane(width: number): Lane {
  const places = new Semaphore(width);
  return async (work) => {
    await places.acquire();
    try {
      return await work();
    } finally {
      places.release();
    }
  };
}

/** A lane for each key, kept for as long as it has work. */
export function lanes(width: number): <T>(key: string, work: () => Promise<T>) => Promise<T> {
  const open = new Map<string, { enter: ReturnType<typeof lane>; size: number }>();
  return async (key, work) => {
    const own = open.get(key) ?? { enter: lane(width), size: 0 };
    if (own.size++ === 0) open.set(key, own);
    try {
      return await own.enter(work);
    } finally {
      if (--own.size === 0) open.delete(key);
    }
  };
}
