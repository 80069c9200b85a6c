import { expect, it } from 'vitest';
import { makeBoard, send, setMember, startApp } from '#harness';

const app = await startApp();
const ana = await app.person('Ana');
const board = await makeBoard(ana, ['Dig']);
for (const name of ["Sam O'Neil", 'O Brien', 'Inès D’Arcy', 'Lind, Cy (QA)'])
  await setMember(ana, board, await app.person(name), 'viewer');

it.each([
  ["@O'Neil", ["Sam O'Neil"]],
  ['@o’neil’s draft', ["Sam O'Neil"]],
  ["@D'Arcy and @brien's", ['Inès D’Arcy', 'O Brien']],
  ["@O'Hara", []],
  ['@lind', ['Lind, Cy (QA)']],
])('takes %s for %j', async (body, names) => {
  const { mentions } = await send(ana, 'POST', `/tasks/${board.tasks[0].id}/comments`, { body });
  expect(mentions.map(({ user }) => user.name)).toEqual(names);
});
