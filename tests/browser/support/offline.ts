import { type BrowserContext, expect, type Page, type WebSocketRoute } from '@playwright/test';

export const statusBarOf = (page: Page) => page.locator('[data-status-bar]');
export const outboxOf = (page: Page) => page.getByRole('dialog').getByRole('listitem');

export async function openOutbox(page: Page): Promise<void> {
  await statusBarOf(page).getByRole('button').click();
}

type Fault = 'request' | 'reply' | undefined;

/** The way to the APIs, which can be cut or made to lose things. The app's code still loads, as a worker would see to. */
export async function lineOf(context: BrowserContext) {
  const sockets: WebSocketRoute[] = [];
  const line = {
    isCut: false,
    /** Says what to lose of each operation. */
    loses: (_operation?: string): Fault => undefined,
    async cut() {
      line.isCut = true;
      for (const socket of sockets.splice(0)) await socket.close();
    },
    async restore() {
      line.isCut = false;
      // As the browser does, which spares the wait for the next attempt.
      for (const page of context.pages()) await page.evaluate(() => dispatchEvent(new Event('online')));
    },
  };
  await context.routeWebSocket('**/graphql', (socket) =>
    line.isCut ? socket.close() : void (sockets.push(socket), socket.connectToServer()),
  );
  await context.route(/\/(graphql$|api\/)/, async (route) => {
    const request = route.request();
    const operation = request.url().endsWith('/graphql') ? request.postDataJSON().operationName : undefined;
    const fault = line.isCut ? 'request' : line.loses(operation);
    if (!fault) return route.fallback();
    if (fault === 'reply') await route.fetch().catch(() => undefined);
    await route.abort();
  });
  return line;
}

/** One store of the account's database, as JSON. Empty if there is none. */
export const storedIn = (page: Page, store: 'snapshot' | 'outbox'): Promise<string> =>
  page.evaluate(async (name) => {
    const done = <T>(request: IDBRequest<T>) =>
      new Promise<T>((resolve) => (request.onsuccess = () => resolve(request.result)));
    let all = '';
    for (const { name: database } of await indexedDB.databases()) {
      const db = await done(indexedDB.open(database));
      if (db.objectStoreNames.contains(name))
        all += JSON.stringify(await done(db.transaction(name).objectStore(name).getAll()));
      db.close();
    }
    return all;
  }, store);

/** Until the device has stored these projects' tasks. */
export async function untilHeld(page: Page, ...projects: { id: string }[]): Promise<void> {
  for (const { id } of projects) await expect.poll(() => storedIn(page, 'snapshot')).toContain(`["${id}",`);
}

/** Until no change is waiting. Some may have been refused. */
export async function untilSent(page: Page, timeout?: number): Promise<void> {
  const waiting = async () =>
    JSON.parse((await storedIn(page, 'outbox')) || '[]')
      .flat()
      .filter(({ answer, refusal }) => !answer && !refusal);
  await expect.poll(waiting, { timeout }).toEqual([]);
}
