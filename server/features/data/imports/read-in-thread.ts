import { once } from 'node:events';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { deserialize } from 'node:v8';
import { Worker, type WorkerOptions } from 'node:worker_threads';
import { AppError, codeOf, type ErrorCode, type FieldErrors } from '#platform/errors';
import { codeExtension, packageRoot } from '#platform/paths';
import type { Imported, ImportedTask, ReadOptions } from './reading/shape.ts';

export interface Assignment {
  file: Uint8Array;
  options: ReadOptions;
}

/** The tasks come apart from their projects, in serialized batches: as one message they would block this thread. */
export type Outcome =
  | { imported: Imported; batchesByProject: Uint8Array[][] }
  | { refusal: { code: ErrorCode; message: string; fields: FieldErrors | undefined } };

const HEAP_MEBIBYTES = 2048;

/** `readImport` in a thread of its own, which takes `file` over: it is empty afterwards. */
export async function readInThread(file: Uint8Array<ArrayBuffer>, options: ReadOptions): Promise<Imported> {
  const outcome = await outcomeOf(
    startWorker({
      workerData: { file, options } satisfies Assignment,
      transferList: [file.buffer],
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MEBIBYTES },
      execArgv: [],
    }),
  );
  if ('refusal' in outcome) {
    const { code, message, fields } = outcome.refusal;
    throw new AppError(code, message, { fields });
  }

  for (const [index, project] of outcome.imported.projects.entries()) {
    for (const batch of outcome.batchesByProject[index] ?? []) {
      project.tasks.push(...(deserialize(batch) as ImportedTask[]));
      await nextTurn();
    }
  }
  return outcome.imported;
}

async function outcomeOf(worker: Worker): Promise<Outcome> {
  // Otherwise a thread that ends with no word would keep its import waiting for ever.
  const ended = new AbortController();
  worker.once('exit', () => ended.abort());
  try {
    const [outcome] = (await once(worker, 'message', { signal: ended.signal })) as [Outcome];
    return outcome;
  } catch (error) {
    if (codeOf(error) !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
    throw new AppError('TOO_LARGE', 'request too large', {
      fields: { file: 'takes too much memory to read' },
    });
  } finally {
    await worker.terminate();
  }
}

function startWorker(options: WorkerOptions): Worker {
  const url = new URL(`read.worker${codeExtension}`, import.meta.url);
  if (codeExtension === '.js') return new Worker(url, options);

  return new Worker(join(packageRoot, 'scripts/lib/source-worker.js'), { ...options, argv: [url.href] });
}
