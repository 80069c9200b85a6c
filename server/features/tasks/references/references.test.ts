import { describe, expect, it } from 'vitest';
import { idsOf, makeBoard, send, setMember, startApp } from '#harness';
import { makeTwoBoards, transferTask } from '#harness/transfers';

const app = await startApp();
const [ana, ben] = await Promise.all(['Ana', 'Ben'].map((name) => app.person(name)));

describe('an identifier', () => {
  const lookUp = async (client, ...references) =>
    (
      await client.gql(
        'query ($references: [String!]!) { taskReferences(references: $references) { tasks { title } } }',
        { references },
      )
    ).taskReferences.map(({ tasks }) => tasks.map(({ title }) => title).join());

  it('still leads to the task after moves and a change of key, for those who may see it', async () => {
    const [from, to] = await makeTwoBoards(ana);
    await setMember(ana, from, ben, 'admin');
    const task = await from.addTask({ title: 'Moved' });
    await from.addTask({ title: 'Stayed' });
    await send(ana, 'PATCH', from.path, { key: 'YARD' });
    await from.addTask({ title: 'Later' });
    await transferTask(ana, task, to);

    const references = [`${from.key.toLowerCase()}-1`, 'YARD-1', `${to.key}-1`, task.id, `${from.key}-2`];
    expect(await lookUp(ana, ...references)).toEqual(['Moved', 'Moved', 'Moved', 'Moved', 'Stayed']);
    expect(await lookUp(ben, ...references)).toEqual(['', '', '', '', 'Stayed']);
    expect(await lookUp(ana, `${from.key}-3`, 'UTF-8', '', 'YARD-99999999999', '__proto__', '\0')).toEqual(
      Array(6).fill(''),
    );
    expect(idsOf((await send(ana, 'GET', `${to.path}/tasks?s=yard-1`)).tasks)).toEqual([task.id]);
    expect((await ben.gql('{ tasks(filter: { search: "YARD-1" }) { totalCount } }')).tasks.totalCount).toBe(
      0,
    );

    expect((await transferTask(ana, task, from)).identifier).toBe('YARD-4');
    await send(ana, 'DELETE', to.path);
    expect(await lookUp(ben, 'YARD-1', `${to.key}-1`)).toEqual(['Moved', 'Moved']);
    await send(ana, 'DELETE', `/tasks/${task.id}`);
    expect(await lookUp(ana, 'YARD-4')).toEqual(['']);
  });

  it('fits a task of each project with that key, and only so many are looked up at once', async () => {
    await makeBoard(ana, ['First'], { key: 'TWIN' });
    await makeBoard(ana, ['Second'], { key: 'TWIN' });
    await makeBoard(ben, ['Hidden'], { key: 'TWIN' });
    expect(await lookUp(ana, 'TWIN-1')).toEqual(['First,Second']);
    await expect(lookUp(ana, ...Array(201).fill('TWIN-1'))).rejects.toThrow('must have at most 200 items');
  });
});
