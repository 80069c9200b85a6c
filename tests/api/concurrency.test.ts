import { range, sortBy } from 'es-toolkit';
import { expect, it } from 'vitest';
import { expectConsistent, makeBoard, randomFor, send, setMember, startApp, subscribe } from '#harness';

const STEPS = 50;
const FIELDS = 'id title status priority columnId position archived assigneeId trashedAt version';
const app = await startApp();
const other = await app.startAnother();

it.each([1, 2])('four people who work on one board at once leave it consistent (case %i)', async (round) => {
  const people = await Promise.all(range(4).map(() => app.person()));
  const [owner] = people;
  const board = await makeBoard(owner);
  for (const person of people.slice(1)) await setMember(owner, board, person, 'admin');
  const columns = [board.todo, board.doing, board.done, await board.addColumn('Review', 'in_progress')];
  const stream = subscribe(
    other.as(owner),
    `subscription { projectEvents(projectId: "${board.id}", after: 0) { number task { ${FIELDS} } } }`,
  );
  const tasks = await Promise.all(range(6).map((n) => board.addTask({ title: `Task ${n}` })));

  const statuses = await Promise.all(
    people.map(async (person, index) => {
      const { pick, oneIn, below } = randomFor(`${round} ${index}`);
      const client = (index % 2 ? app : other).as(person);
      const changes = [];
      const task = () => `/tasks/${pick(tasks).id}`;
      const acts = [
        () => ['POST', `${board.path}/tasks`, { title: 'New', column_id: pick(columns).id }],
        () => ['POST', `${task()}/move`, { column_id: pick(columns).id }],
        () => ['POST', `${task()}/move`, { column_id: pick(columns).id, after_id: pick(tasks).id }],
        () => ['PATCH', task(), { title: `Title ${below(100)}`, priority: pick(['low', 'high']) }],
        () => [
          'PATCH',
          task(),
          { status: pick(columns).status, assignee_id: oneIn(3) ? null : pick(people).id },
        ],
        () => [
          'POST',
          '/tasks/bulk-update',
          { ids: [pick(tasks).id, pick(tasks).id], status: 'done', archived: oneIn(3) },
        ],
        () => ['DELETE', task()],
        () => ['POST', `${task()}/restore`],
        () => ['POST', `/changes/${changes.at(-1) ?? board.id}/undo`],
        () => ['POST', `/changes/${pick(changes.length > 0 ? changes : [board.id])}/undo`],
      ];
      const seen = [];
      for (const step of range(STEPS)) {
        const isTimeToDropColumn = index === 0 && step === STEPS / 2;
        const [method, path, body] = isTimeToDropColumn
          ? ['DELETE', `/columns/${columns[3].id}`]
          : pick(acts)();
        const reply = await client.rest(method, `/api${path}`, body);
        if (reply.status === 201) tasks.push(reply.body);
        if (reply.headers.has('x-change-id')) changes.push(reply.headers.get('x-change-id'));
        seen.push(reply.status);
      }
      return seen;
    }),
  ).then((each) => each.flat());

  expect(statuses.filter((status) => ![200, 201, 204, 400, 404, 409].includes(status))).toEqual([]);
  expect(statuses.filter((status) => status < 300).length).toBeGreaterThan(statuses.length / 3);
  await expectConsistent(app.databaseUrl);

  const { project } = await owner.gql(`{ project(id: "${board.id}") {
    lastEventNumber
    tasks(first: 500, filter: { archived: INCLUDE }) { nodes { ${FIELDS} } }
    columns { taskCount tasks(first: 500) { nodes { id } } } } }`);
  const listed = project.tasks.nodes.filter(({ archived }) => !archived);
  expect(project.columns.map(({ taskCount }) => taskCount)).toEqual(
    project.columns.map(({ tasks }) => tasks.nodes.length),
  );
  expect((await send(owner, 'GET', `${board.path}/tasks`)).total).toBe(listed.length);

  const events = await stream.received(project.lastEventNumber);
  expect(events.map(({ number }) => number)).toEqual(range(1, project.lastEventNumber + 1));
  const view = new Map(events.filter(({ task }) => task).map(({ task }) => [task.id, task]));
  const shown = [...view.values()].filter(({ trashedAt }) => !trashedAt);
  expect(sortBy(shown, ['id'])).toEqual(sortBy(project.tasks.nodes, ['id']));
});
