// Three people edit the same few tasks over bad lines. Each edit carries a mark of its own, to be found again.
// TEST_SEED picks other choices, and SIMULATION_STEPS how many each person makes.
import type { Page } from '@playwright/test';
import { range } from 'es-toolkit';
import { makeTask, setMember } from '#harness/makers';
import { randomFor } from '#harness/random';
import { expect, test } from './support/fixtures.ts';
import { lineOf, openOutbox, outboxOf, statusBarOf, untilHeld, untilSent } from './support/offline.ts';
import {
  addComment,
  addTask,
  button,
  cardOf,
  editDescription,
  panelOf,
  rowsOf,
  titlesOf,
} from './support/screen.ts';

const STEPS = Number(process.env.SIMULATION_STEPS ?? 9);
const SHARED = ['Dig', 'Sow'];
/** Only to end a run that hangs. */
const CONVERGENCE_MS = 30_000 + STEPS * 3000;

interface Edit {
  kind: 'task' | 'comment' | 'word' | 'estimate';
  mark: string;
  task: string;
}

const TASK = `query ($id: ID!) { task(id: $id) {
  title description estimate
  comments(first: 500) { nodes { body } }
  history(first: 500) { nodes { changes { field after } } }
} }`;

async function open(page: Page, title: string) {
  await cardOf(page, title).click();
  await expect(panelOf(page).getByLabel('Title')).toHaveValue(title);
}

test('three people on bad lines end with what the server has, and with every edit applied once or shown', async ({
  ana,
  person,
  project,
  pageOf,
}) => {
  test.setTimeout(STEPS * 15_000 + 2 * CONVERGENCE_MS);
  const people = [ana, await person('Ben Okafor'), await person('Cem Aydin')];
  for (const each of people.slice(1)) await setMember(ana, project, each, 'editor');
  for (const title of SHARED) await makeTask(ana, project, { title, description: 'north\n\nsouth\n\neast' });
  const faults = { request: 0, reply: 0, reload: 0 };

  async function play(index: number) {
    const [random, luck] = [randomFor(`person ${index}`), randomFor(`line ${index}`)];
    const page = await pageOf(people[index]);
    await page.setViewportSize({ width: 1280, height: 400 + 45 * 3 * STEPS });
    const line = await lineOf(page.context());
    await page.goto(project.path);
    await untilHeld(page, project);
    line.loses = (operation = '') => {
      const fault = luck.oneIn(/^(Create|Update)/.test(operation) ? 3 : 12)
        ? luck.pick(['request', 'reply'] as const)
        : undefined;
      if (fault) faults[fault]++;
      return fault;
    };

    const edits: Edit[] = [];
    for (const step of range(STEPS)) {
      if (random.oneIn(4)) await (line.isCut ? line.restore() : line.cut());
      if (random.oneIn(6)) await page.reload().then(() => faults.reload++);
      const kind = random.pick(['task', 'comment', 'word', 'word', 'estimate', 'estimate'] as const);
      const mark = `${kind === 'estimate' ? '' : 'm'}${index + 1}${String(step).padStart(3, '0')}`;
      const own = edits.filter((edit) => edit.kind === 'task').map((edit) => edit.mark);
      const task =
        kind === 'task' ? mark : random.pick(kind === 'word' ? SHARED : [...SHARED, ...own.slice(-1)]);
      edits.push({ kind, mark, task });

      if (kind === 'task') await addTask(page, mark);
      else await open(page, task);
      if (kind === 'comment') await addComment(page, mark);
      if (kind === 'word') {
        const place = random.pick(['north', 'south', 'east']);
        await editDescription(page, (text) => text.replace(place, `${place} ${mark}`));
      }
      if (kind === 'estimate') {
        await button(panelOf(page), /^Estimate/).click();
        await page.getByPlaceholder('Type a number').fill(mark);
        await page.keyboard.press('Enter');
        await expect(page.getByText(/^Updated/).first()).toBeVisible();
      }
    }
    line.loses = () => undefined;
    await line.restore();
    await untilSent(page, CONVERGENCE_MS);
    return { page, edits };
  }
  const clients = await Promise.all(range(3).map(play));

  const listing = (await ana.rest('GET', `/api/projects/${project.id}`)).body.tasks;
  const tasks = await Promise.all(listing.map(async ({ id }) => (await ana.gql(TASK, { id })).task));
  const timesApplied = ({ kind, mark }: Edit): number =>
    tasks
      .flatMap(
        (task) =>
          ({
            task: [task.title],
            comment: task.comments.nodes.map(({ body }) => body),
            word: (task.description ?? '').split(/\s+/),
            estimate: task.history.nodes.flatMap(({ changes }) =>
              changes.filter(({ field }) => field === 'estimate').map(({ after }) => after),
            ),
          })[kind],
      )
      .filter((each) => each === mark).length;

  let clashes = 0;
  for (const { page, edits } of clients) {
    await expect(titlesOf(page)).toHaveText(
      tasks.map(({ title }) => title),
      { timeout: CONVERGENCE_MS },
    );
    for (const [at, { title, description, estimate, comments }] of tasks.entries()) {
      if (estimate) await expect(rowsOf(page).nth(at)).toContainText(String(estimate));
      if (!description && comments.nodes.length === 0) continue;
      await open(page, title);
      const texts = [
        ...(description ? [description.replace(/\s+/g, ' ')] : []),
        ...comments.nodes.map(({ body }) => body),
      ];
      await expect(panelOf(page).locator('.markdown')).toHaveText(texts);
    }

    const hasRefusals = await statusBarOf(page).getByRole('button').isVisible();
    if (hasRefusals) await openOutbox(page);
    const listed = await outboxOf(page).allInnerTexts();
    const shown = listed.map((text) => text.split('Theirs')[0]).join();
    clashes += listed.length;
    for (const [at, edit] of edits.entries()) {
      const isReplaced =
        edit.kind === 'estimate' &&
        edits.slice(at + 1).some(({ kind, task }) => kind === 'estimate' && task === edit.task);
      expect(timesApplied(edit), edit.mark).toBeLessThanOrEqual(1);
      expect(
        timesApplied(edit) === 1 || shown.includes(edit.mark) || isReplaced,
        `${edit.kind} ${edit.mark}`,
      ).toBe(true);
    }
  }
  console.log(`The simulation met ${JSON.stringify({ ...faults, clashes })}`);
  expect(Math.min(...Object.values(faults))).toBeGreaterThan(0);
});
