import { describe, expect, it } from 'vitest';
import { fixture, read, readTasks, tasksOf, zipOf } from '#harness/import-files';
import { openZip } from '../../zip.ts';

describe('Trello', async () => {
  const imported = await read(fixture('trello.json'));

  it('gives lists, cards, checklists and comments from the oldest on', () => {
    expect(imported).toMatchObject({ format: 'trello', projects: [{ name: 'Allotment' }] });
    expect(tasksOf(imported)).toMatchObject([
      {
        title: 'Sow beans',
        status: 'todo',
        dueDate: '2027-03-12',
        labels: ['yellow'],
        assignee: { name: 'Member One' },
        comments: [{ body: 'First' }, { body: 'Second' }],
        description: 'Two rows\n\n### Steps\n\n- [x] Rake\n- [ ] Water',
      },
      { title: 'Sharpen spade', status: 'done', labels: ['Tools'] },
      { title: 'Mend fence', status: 'in_progress', column: 'Doing' },
      { title: 'Lift potatoes', archived: true },
      { title: 'Order compost', status: 'done', column: 'Done' },
      { title: 'Lost card' },
    ]);
  });

  it('puts a card whose list is not in the file in the first column, with a warning', () => {
    expect(imported.projects[0].columns.map(({ name }) => name)).toEqual(['Ideas', 'Doing', 'Done']);
    expect(tasksOf(imported).at(-1)).toMatchObject({ title: 'Lost card', column: 'Ideas' });
    expect(imported.warnings).toContainEqual(expect.stringMatching(/list is missing.*"Lost card"/));
  });

  it("counts missing comments, and discards a card's private address", () => {
    expect(imported.warnings).toContainEqual(expect.stringMatching(/^Comments that are missing.*: 1\.$/));
    expect(fixture('trello.json').toString()).toContain('card-address@example.com');
    expect(JSON.stringify(imported)).not.toContain('card-address');
  });

  it('orders cards by positions beyond 32 bits, and takes a list named Done as done', async () => {
    const cards = [2 ** 33 + 0.5, 2 ** 33, 5].map((pos) => ({ name: String(pos), idList: 'a', pos }));
    expect(await readTasks({ lists: [{ id: 'a', name: '3. Erledigt 🎉' }], cards })).toMatchObject(
      ['5', '8589934592', '8589934592.5'].map((title) => ({ title, status: 'done' })),
    );
  });
});

describe('Vikunja', () => {
  it('gives projects, buckets, HTML as Markdown, and attachments', async () => {
    const imported = await read(fixture('vikunja.zip'));
    expect(imported).toMatchObject({ format: 'vikunja', projects: [{ name: 'Boat' }, { name: 'Empty' }] });
    const tasks = tasksOf(imported);
    expect(tasks).toMatchObject([
      {
        title: 'Varnish mast',
        status: 'todo',
        column: 'Dry dock',
        priority: 'high',
        dueDate: '2027-05-01',
        labels: ['wood'],
        comments: [{ body: 'Sand first' }],
        description: 'Three **coats**',
        attachments: [{ name: 'tins.txt', size: 10 }],
      },
      { title: 'Patch sail', status: 'done', column: 'Afloat', dueDate: undefined },
    ]);
    expect(await (await openZip(fixture('vikunja.zip'))).read(tasks[0].attachments[0].path)).toHaveLength(10);
  });

  it('reads older files, with namespaces and the bucket on the task, also packed again in a folder', async () => {
    const list = {
      title: 'Boat',
      buckets: [{ id: 4, title: 'Afloat', is_done_bucket: true }],
      tasks: [{ id: 1, title: 'Launch', bucket_id: 4, repeat_after: 14 * 86_400, labels: null }],
      child_projects: [{ title: 'Dinghy', tasks: null }],
    };
    expect(
      (await read(zipOf({ 'export/data.json': [{ title: 'Mine', lists: [list] }] }))).projects,
    ).toMatchObject([
      { name: 'Boat', tasks: [{ column: 'Afloat', status: 'done', recurrence: 'FREQ=WEEKLY;INTERVAL=2' }] },
      { name: 'Dinghy', tasks: [] },
    ]);
  });

  it("turns its editor's checklist into a task list, and names an attachment that the zip lacks", async () => {
    const item = (text, isDone) =>
      `<li data-checked="${isDone}"><label><input type="checkbox"></label><div><p>${text}</p></div></li>`;
    const task = {
      title: 'Rig',
      description: `<ul>${item('Mast', true)}${item('Boom', false)}</ul>`,
      attachments: [{ file: { id: 3, name: 'plan.pdf' } }],
    };
    const imported = await read(zipOf({ 'data.json': [{ title: 'Boat', tasks: [task] }] }));
    expect(tasksOf(imported)).toMatchObject([{ description: '- [x] Mast\n- [ ] Boom' }]);
    expect(imported.warnings).toEqual([expect.stringMatching(/missing from the file.*"plan.pdf"/)]);
  });
});

describe('GitHub', () => {
  it("reads the REST API's list in UTF-16, without its pull requests", async () => {
    const imported = await read(fixture('github-rest-utf16.json'));
    expect(imported.format).toBe('github');
    expect(tasksOf(imported)).toMatchObject([
      { title: 'Tide table is an hour off', status: 'done', labels: ['bug'] },
      { title: 'Add moon phases', status: 'todo' },
    ]);
    expect(imported.warnings).toEqual([
      'Pull requests left out: 1.',
      expect.stringMatching(/^Comments .*: 2\.$/),
    ]);
  });

  it("reads what gh writes, and does not take a milestone's date as the issue's", async () => {
    const issues = [
      { number: 2, title: 'Map', state: 'OPEN', milestone: { title: 'Beta', dueOn: '2027-01-01T00:00:00Z' } },
      {
        number: 1,
        title: 'Fax',
        state: 'CLOSED',
        stateReason: 'NOT_PLANNED',
        closedAt: '2026-01-01T00:00:00Z',
      },
    ];
    expect(await readTasks(`\ufeff${JSON.stringify(issues)}`)).toMatchObject([
      { status: 'todo', dueDate: undefined, description: '- **Milestone:** Beta\n- **GitHub issue:** #2' },
      { status: 'done', column: 'Not planned', completedAt: undefined },
    ]);
  });

  it('reads pages that follow each other', async () => {
    const file = '[{"number":1,"title":"a ][ b"}]\n[{"number":2,"title":"c"}]';
    expect(await readTasks(file)).toMatchObject([{ title: 'a ][ b' }, { title: 'c' }]);
  });
});
