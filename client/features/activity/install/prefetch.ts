import { idle } from '@/shared/idle.ts';

const fetched = new Set<string>();

/** Fills the browser's HTTP cache, a file at a time. A later call fetches what this one could not. */
export async function prefetch(files: string[]): Promise<void> {
  for (const file of files) {
    if (fetched.has(file)) continue;
    await idle();
    try {
      const response = await fetch(file, { priority: 'low' });
      // A reply is cached only once it is read to its end.
      await response.blob();
      if (response.ok) fetched.add(file);
    } catch {
      return;
    }
  }
}
