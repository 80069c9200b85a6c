import { describe, expect, it } from 'vitest';
import { editTask, makeBoard, moveTask, send, startApp } from '#harness';

const app = await startApp();
// A Wednesday.
app.clock.set('2027-01-06T12:00:00Z');
const ana = await app.person('Ana');

async function series(recurrence: string, due: string | null, fields = {}) {
  const board = await makeBoard(ana);
  const first = await editTask(ana, await board.addTask(fields), { recurrence, due_date: due });
  const open = async () => (await send(ana, 'GET', `${board.path}/tasks?status=todo`)).tasks;
  /** Completes the open task, and returns the one that follows. */
  async function complete() {
    await editTask(ana, (await open())[0], { status: 'done' });
    const next = await open();
    expect(next.length).toBeLessThan(2);
    return next[0];
  }
  return { board, first, open, complete };
}

const undo = async ({ changeId }) =>
  (await ana.gql(`mutation { undo(changeId: "${changeId}") { changeId } }`)).undo;

describe('a repeating task', () => {
  it.each([
    ['FREQ=MONTHLY', '2027-01-31', ['2027-02-28', '2027-03-31', '2027-04-30']],
    ['FREQ=MONTHLY;BYMONTHDAY=15,30', '2027-01-30', ['2027-02-15', '2027-02-28', '2027-03-15', '2027-03-30']],
    ['FREQ=MONTHLY;INTERVAL=3', '2027-11-30', ['2028-02-29', '2028-05-30']],
    ['FREQ=MONTHLY;BYMONTHDAY=-1', '2027-02-10', ['2027-02-28', '2027-03-31']],
    ['FREQ=MONTHLY;BYDAY=-1FR', '2027-01-29', ['2027-02-26', '2027-03-26']],
    ['FREQ=YEARLY', '2028-02-29', ['2029-02-28', '2030-02-28', '2031-02-28', '2032-02-29']],
    ['rrule:freq=weekly;byday=mo,tu,we,th,fr', '2027-01-07', ['2027-01-08', '2027-01-11']],
    ['FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,FR', '2026-12-14', ['2027-01-11', '2027-01-15', '2027-01-25']],
    ['FREQ=DAILY', '1970-01-01', ['2027-01-06', '2027-01-07']],
    ['FREQ=DAILY', null, ['2027-01-07']],
    ['FREQ=DAILY;COUNT=3', '2027-01-06', ['2027-01-07', '2027-01-08', undefined]],
    ['FREQ=WEEKLY;UNTIL=20270113T000000Z', '2027-01-06', ['2027-01-13', undefined]],
    ['FREQ=DAILY', '9999-12-31', [undefined]],
  ])('by %s from %s is next due on %j', async (rule, due, expected) => {
    const { complete } = await series(rule, due);
    const days = [];
    while (days.length < expected.length) days.push((await complete())?.due_date);
    expect(days).toEqual(expected);
  });

  it('follows a due date that was moved off its series', async () => {
    const { complete } = await series('FREQ=MONTHLY', '2027-01-31');
    await editTask(ana, await complete(), { due_date: '2027-02-20' });
    expect((await complete()).due_date).toBe('2027-03-20');
  });

  it('hands on its fields, with its checklist unticked and its start as far ahead', async () => {
    const fields = { title: 'Water', priority: 'high', assignee_id: ana.id, start_date: '2027-01-08' };
    const { complete } = await series('FREQ=WEEKLY', '2027-01-10', {
      ...fields,
      description: '- [x] Beans [x]\n- [ ] Kale\n\n> - [x] a\n\n```\n- [x] b\n```',
    });
    expect(await complete()).toMatchObject({
      ...fields,
      start_date: '2027-01-15',
      description: '- [ ] Beans [x]\n- [ ] Kale\n\n> - [ ] a\n\n```\n- [x] b\n```',
      recurrence: 'FREQ=WEEKLY',
    });
  });

  it('with a start and no due date is followed by one that starts no later than it is due', async () => {
    const { complete } = await series('FREQ=WEEKLY', null, { start_date: '2027-03-05' });
    expect(await complete()).toMatchObject({ start_date: '2027-01-13', due_date: '2027-01-13' });
  });

  it('makes one next task when completed twice at once, reopened and completed again', async () => {
    const { board, first, open } = await series('FREQ=DAILY', '2027-01-06');
    await Promise.all([editTask(ana, first, { status: 'done' }), moveTask(ana, first, board.done)]);
    await editTask(ana, first, { status: 'in_progress' });
    await moveTask(ana, first, board.done);
    expect(await open()).toMatchObject([{ due_date: '2027-01-07' }]);
  });

  it('loses its next task to an undo, and has one again after a redo or a new completion', async () => {
    const { first, open, complete } = await series('FREQ=DAILY', '2027-01-06');
    const undone = await undo(await editTask(ana, first, { status: 'done' }));
    expect(await open()).toMatchObject([{ id: first.id }]);
    const redone = await undo(undone);
    expect(await open()).toMatchObject([{ due_date: '2027-01-07' }]);
    await undo(redone);
    expect((await complete()).due_date).toBe('2027-01-07');
  });

  it.each([
    ['weekly', 'must be an RRULE, such as FREQ=WEEKLY;BYDAY=MO'],
    ['FREQ=SECONDLY', 'has a bad FREQ'],
    ['FREQ=DAILY;INTERVAL=0', 'has a bad INTERVAL'],
    ['FREQ=WEEKLY;BYDAY=2MO', 'has a bad BYDAY'],
    ['FREQ=DAILY;UNTIL=20270230', 'has a bad UNTIL'],
    ['FREQ=DAILY;FREQ=WEEKLY', 'holds a part twice'],
    ['FREQ=DAILY;COUNT=2;UNTIL=20300101', 'cannot have both COUNT and UNTIL'],
    ['FREQ=DAILY;BYHOUR=9', expect.stringContaining('may hold only FREQ')],
    ['FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30', 'matches no day'],
  ])('refuses the rule %s', async (recurrence, problem) => {
    const board = await makeBoard(ana);
    expect(
      (await ana.rest('POST', `/api${board.path}/tasks`, { title: 'Dig', recurrence })).body.fields,
    ).toEqual({ recurrence: problem });
  });

  it('is made by quick add from words that end a line', async () => {
    const lines = {
      'Bins every Monday': ['Bins', 'FREQ=WEEKLY;BYDAY=MO', '2027-01-11'],
      'Run every other tue and fri !high': ['Run', 'FREQ=WEEKLY;INTERVAL=2;BYDAY=TU,FR', '2027-01-08'],
      'Check every plant every 3 days': ['Check every plant', 'FREQ=DAILY;INTERVAL=3', '2027-01-06'],
      'Report every last friday': ['Report', 'FREQ=MONTHLY;BYDAY=-1FR', '2027-01-29'],
      'Rent every 1st': ['Rent', 'FREQ=MONTHLY;BYMONTHDAY=1', '2027-02-01'],
      'Pay every week on monday': ['Pay', 'FREQ=WEEKLY;BYDAY=MO', '2027-01-11'],
      'Pay every 2 weeks on mon, fri': ['Pay', 'FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,FR', '2027-01-08'],
      'Pay every 2nd tuesday': ['Pay', 'FREQ=MONTHLY;BYDAY=2TU', '2027-01-12'],
      'Pay every 3 months on the 15th': ['Pay', 'FREQ=MONTHLY;INTERVAL=3;BYMONTHDAY=15', '2027-01-15'],
      'Pay every month on the last day': ['Pay', 'FREQ=MONTHLY;BYMONTHDAY=-1', '2027-01-31'],
      'Water every plant': ['Water every plant', null, null],
    };
    const { tasks } = await send(ana, 'POST', `${(await makeBoard(ana)).path}/quick-add`, {
      text: Object.keys(lines).join('\n'),
    });
    expect(tasks.map((task) => [task.title, task.recurrence, task.due_date])).toEqual(Object.values(lines));
  });
});
