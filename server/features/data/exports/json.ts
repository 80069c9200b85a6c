import type { ProjectSnapshot } from './snapshot.ts';

/** One document, with a task on each line. */
export async function* jsonOf(snapshot: ProjectSnapshot): AsyncGenerator<string> {
  const head = JSON.stringify(await snapshot.head(), null, 2);
  yield head.replace(/\n\}$/, ',\n  "tasks": [');
  let separator = '';
  for await (const { task, comments } of snapshot.tasksWithParts()) {
    const line = `${separator}\n    ${JSON.stringify(task)}`;
    separator = ',';
    if (comments) yield* withComments(line, comments);
    else yield line;
  }
  yield '\n  ]\n}\n';
}

/** One at a time, as a task may have more of them than memory holds. */
async function* withComments(line: string, comments: AsyncIterable<object>): AsyncGenerator<string> {
  yield `${line.slice(0, -1)},"comments":[`;
  let separator = '';
  for await (const comment of comments) {
    yield separator + JSON.stringify(comment);
    separator = ',';
  }
  yield ']}';
}
