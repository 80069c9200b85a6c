import type { ProjectSnapshot } from './snapshot.ts';

/** One document, with a task on each line. */
export async function* jsonOf(snapshot: ProjectSnapshot): AsyncGenerator<string> {
  const head = JSON.stringify(await snapshot.head(), null, 2);
  yield head.replace(/\n\}$/, ',\n  "tasks": [');
  let separator = '';
  for await (const tasks of snapshot.tasks({ parts: true })) {
    yield separator + tasks.map((task) => `\n    ${JSON.stringify(task)}`).join();
    separator = ',';
  }
  yield '\n  ]\n}\n';
}
