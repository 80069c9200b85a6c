import { expect, it } from 'vitest';
import { editTask, fetchExport, makeAttachment, makeBoard, makeImport, send, startApp } from '#harness';

const app = await startApp();

it('points the images in imported texts at the imported attachments', async () => {
  const ana = await app.person('Ana');
  const board = await makeBoard(ana, ['Dig']);
  const [task] = board.tasks;
  const imageOf = ({ id }) => `See ![Plan](api/attachments/${id}/content)`;
  const original = await makeAttachment(ana, task, 'Plan.png');
  await editTask(ana, task, { description: imageOf(original) });
  await send(ana, 'POST', `/tasks/${task.id}/comments`, { body: imageOf(original) });

  const { id } = await makeImport(ana, (await fetchExport(ana, board)).bytes);

  const [copy] = (await send(ana, 'GET', `/projects/${id}/tasks`)).tasks;
  const [attachment] = (await send(ana, 'GET', `/tasks/${copy.id}/attachments`)).attachments;
  const [comment] = (await send(ana, 'GET', `/tasks/${copy.id}/comments`)).comments;
  expect(attachment.id).not.toBe(original.id);
  expect([copy.description, comment.body]).toEqual([imageOf(attachment), imageOf(attachment)]);
});
