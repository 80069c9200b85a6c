import { expect, it } from 'vitest';
import { formWith, makeBoard, startApp, transfer } from '#harness';

const app = await startApp();
const ana = await app.person();
const [task] = (await makeBoard(ana, ['Dig'])).tasks;

it.each([
  ['say "hi".txt', 'say "hi".txt'],
  ['two\nlines.txt', 'two_lines.txt'],
  ['100% %20 Übung;1.txt', '100% %20 Übung;1.txt'],
])('stores a file that a form calls %j as %j', async (sent, name) => {
  const reply = await transfer(ana, `/api/tasks/${task.id}/attachments`, { body: formWith(sent, 'Hello') });
  expect(await reply.json()).toMatchObject({ name });
});
