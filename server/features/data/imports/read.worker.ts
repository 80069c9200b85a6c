// For the reader of TaskFlow's own exports, whose schema comes with the entities.
import 'reflect-metadata';
import { serialize } from 'node:v8';
import { parentPort, workerData } from 'node:worker_threads';
import { chunk } from 'es-toolkit';
import { AppError } from '#platform/errors';
import type { Assignment, Outcome } from './read-in-thread.ts';
import { readImport } from './reading/read-import.ts';

const BATCH_TASKS = 1000;

const { file, options } = workerData as Assignment;
try {
  const imported = await readImport(file, options);
  const batchesByProject = imported.projects.map(({ tasks }) =>
    chunk(tasks.splice(0), BATCH_TASKS).map((batch) => serialize(batch)),
  );
  const buffers = batchesByProject.flat().map(({ buffer }) => buffer);
  parentPort?.postMessage({ imported, batchesByProject } satisfies Outcome, buffers);
} catch (error) {
  if (!(error instanceof AppError)) throw error;
  const { code, message, fields } = error;
  parentPort?.postMessage({ refusal: { code, message, fields } } satisfies Outcome);
}
