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
