import type { Locator, Page } from '@playwright/test';
import { makeTask, updateTask } from '#harness/makers';
import { centreOf } from './screen.ts';

/** In two steps, as only an update may set a date that is past. */
export const makeDated = async (person, project, title, startDate, dueDate, fields = {}) =>
  updateTask(person, await makeTask(person, project, { title, ...fields }), { startDate, dueDate });

export async function datesOf(person, { id }) {
  const { task } = await person.gql('query ($id: ID!) { task(id: $id) { startDate dueDate } }', { id });
  return [task.startDate, task.dueDate];
}

export async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

/** Presses the mouse on something and moves it, without letting go. */
export async function pull(
  source: Locator,
  to: (from: { x: number; y: number }) => { x: number; y: number },
) {
  const { mouse } = source.page();
  const from = await centreOf(source);
  await mouse.move(from.x, from.y);
  await mouse.down();
  await mouse.move(to(from).x, to(from).y, { steps: 3 });
}

export async function fingerOn(page: Page) {
  const devtools = await page.context().newCDPSession(page);
  return (type, ...touchPoints) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
}

export const PHONE = { viewport: { width: 375, height: 720 }, hasTouch: true, isMobile: true };
