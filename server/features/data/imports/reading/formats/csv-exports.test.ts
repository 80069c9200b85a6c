import { describe, expect, it } from 'vitest';
import { csvOf, fixture, read, readTasks, tasksOf } from '#harness/import-files';

describe('Jira', () => {
  it('gives statuses, repeated columns, comments and a parent in a later row', async () => {
    const imported = await read(fixture('jira.csv'));
    expect(imported).toMatchObject({ format: 'jira', projects: [{ name: 'Bike shop' }] });
    expect(tasksOf(imported)).toMatchObject([
      {
        title: 'Bleed the brakes',
        status: 'done',
        priority: 'high',
        parent: 'Service the tandem',
        completedAt: '2026-02-05T16:30:00.000Z',
      },
      {
        title: 'Service the tandem',
        status: 'in_progress',
        column: 'On the stand',
        dueDate: '2026-03-24',
        labels: ['workshop', 'spring'],
        comments: [{ body: 'Chain is worn; order one' }, { body: 'Arrived' }],
        description: '## Parts\n**two** chains\n\n- **Issue Type:** Story\n- **Jira key:** BIKE-2',
      },
      { title: 'Paint the sign', status: 'todo', priority: 'low', labels: ['spring'] },
    ]);
  });

  it('follows the language of headers, statuses and months', async () => {
    expect(await readTasks(fixture('jira-spanish.csv'))).toMatchObject([
      { title: 'Encargar harina', status: 'todo', priority: 'high', dueDate: '2026-04-21' },
      { title: 'Limpiar el horno', status: 'done', createdAt: '2025-12-15T15:20:00.000Z' },
    ]);
  });

  it('takes "Won\'t Do" as cancelled, and links blockers', async () => {
    const file = `Summary,Issue key,Status,Resolution,Resolved,Outward issue link (Blocks)
Silk,K-1,Done,Won't Do,05/Feb/26 4:30 PM,K-2\nPaper,K-2,Open,,,\n`;
    expect(await readTasks(file)).toMatchObject([
      { status: 'done', column: "Won't Do", completedAt: undefined },
      { status: 'todo', blockers: ['Silk'] },
    ]);
  });

  it.each([
    ['# one\n## inner\n* dot', '1. one\n   1. inner\n- dot'],
    ['{{a*b*c}} and -gone- in well-known-words', '`a*b*c` and ~~gone~~ in well-known-words'],
    ['[Docs|https://example.com/a-b-c] [~ana]', '[Docs](https://example.com/a-b-c) @ana'],
    ['{code:java}\n*x* = 1;\n{code}', '```java\n*x* = 1;\n```'],
    ['||A||B||\n|1|2|', '| A | B |\n| --- | --- |\n| 1 | 2 |'],
    ['{quote}Said so{quote}', '> Said so'],
    ['<p>Two <b>coats</b></p>', 'Two **coats**'],
  ])('turns %j into Markdown', async (markup, description) => {
    const file = csvOf([
      ['Summary', 'Issue id', 'Description'],
      ['Paint', '1', markup],
    ]);
    expect(await readTasks(file)).toMatchObject([{ description }]);
  });
});

describe('Asana', () => {
  it('gives sections, parents by name, and a custom Status as text', async () => {
    const imported = await read(fixture('asana.csv'));
    expect(imported).toMatchObject({ format: 'asana', projects: [{ name: 'Spring fair' }] });
    expect(tasksOf(imported)).toMatchObject([
      {
        title: 'Book the hall',
        status: 'todo',
        column: 'Planning',
        priority: 'high',
        dueDate: '2026-02-10',
        labels: ['venue', 'money'],
        assignee: { name: 'Member One', email: 'member1@example.com' },
        description: 'Seats 80\nNeeds a ramp\n\n- **Status:** At risk',
      },
      { title: 'Pay deposit', status: 'done', parent: 'Book the hall' },
      { title: 'Print flyers', status: 'todo', priority: 'low', column: 'To do' },
    ]);
  });

  it('keeps rows whose ids and names repeat, and takes the nearest parent above', async () => {
    const file = 'Task ID,Name,Parent task\n7,Stall,\n7,Stall,\n8,Sign,Stall\n7,Stall,\n';
    expect((await readTasks(file)).map((task) => task.parentKey)).toEqual([
      undefined,
      undefined,
      '1',
      undefined,
    ]);
  });
});

describe('Todoist', () => {
  it('gives sections, nesting, notes, labels and repeats', async () => {
    const imported = await read(fixture('todoist.csv'), { name: 'Home' });
    expect(imported).toMatchObject({ format: 'todoist', projects: [{ name: 'Home' }] });
    expect(tasksOf(imported)).toMatchObject([
      {
        title: 'Descale kettle',
        priority: 'high',
        column: 'Küche',
        dueDate: '2027-01-02',
        labels: ['chores'],
        comments: [{ body: 'Use citric acid' }],
      },
      { title: 'Rinse twice', parent: 'Descale kettle' },
      { title: 'Water plants', recurrence: 'FREQ=WEEKLY;BYDAY=SU', parent: undefined },
      { title: 'Mail shop@example.com' },
    ]);
    expect(imported.projects[0].labels).toEqual([{ name: 'chores' }]);
  });

  it.each([
    ['tomorrow at 9', { dueDate: '2026-12-22' }],
    ['Freitag', { dueDate: '2026-12-25' }],
    ['24 Dec', { dueDate: '2026-12-24' }],
    ['alle 2 Wochen', { recurrence: 'FREQ=WEEKLY;INTERVAL=2' }],
    ['every day at 7:00', { recurrence: 'FREQ=DAILY', description: '- **Repeat:** every day at 7:00' }],
    ['every 3 hours', { description: '- **Repeat:** every 3 hours' }],
  ])('reads the date %j', async (date, task) => {
    expect(await readTasks(`TYPE,CONTENT,INDENT,DATE\ntask,Run,1,${date}\n`)).toMatchObject([task]);
  });
});

describe('Linear', () => {
  it('reads short rows, both spellings of dates, and cancelled work', async () => {
    const imported = await read(fixture('linear.csv'), { timeZone: 'America/Los_Angeles' });
    expect(imported).toMatchObject({ format: 'linear', projects: [{ name: 'Kites' }] });
    expect(tasksOf(imported)).toMatchObject([
      {
        title: 'Cut the spars',
        status: 'done',
        priority: 'high',
        parent: 'Box kite',
        labels: ['Build', 'Wood'],
        completedAt: '2026-04-15T10:00:00.000Z',
      },
      { title: 'Box kite', status: 'in_progress', priority: 'medium', dueDate: '2023-03-31' },
      { title: 'Try silk', status: 'done', column: 'Canceled', archived: true, completedAt: undefined },
    ]);
  });
});

describe('an export that went through a spreadsheet', () => {
  it('keeps its links and its one project, however ids and names are now spelled', async () => {
    const file = 'Summary;Issue id;Parent;Project name\nHub;10002;;Vélo\nSpoke;10003;10.002;VE\u0301LO\n';
    expect(await readTasks(file)).toMatchObject([{ title: 'Hub' }, { parent: 'Hub' }]);
  });
});

describe('TickTick', () => {
  it("makes a project of each list, and reads an all-day date in the row's zone", async () => {
    const imported = await read(fixture('ticktick.csv'));
    expect(imported).toMatchObject({ format: 'ticktick', projects: [{ name: 'Home' }, { name: 'Choir' }] });
    const tasks = tasksOf(imported);
    expect(tasks).toMatchObject([
      { title: 'Read the meter', status: 'todo', priority: 'high', dueDate: '2027-03-29', labels: ['bills'] },
      { title: 'Copy the scores', status: 'done' },
    ]);
    expect(tasks[1]).not.toHaveProperty('archived');
  });

  it('gives subtasks, checklists and abandoned work', async () => {
    const file = `Folder Name,List Name,Title,Content,Status,taskId,parentId
,Trip,Pack,"▫Socks\n▪Map",0,1,\n,Trip,Hire skis,,-1,2,1\n`;
    expect(await readTasks(file)).toMatchObject([
      { description: '- [ ] Socks\n- [x] Map' },
      { status: 'done', column: 'Abandoned', parent: 'Pack' },
    ]);
  });
});
