import { test as base, type BrowserContext, expect, type Page } from '@playwright/test';
import { makeProject } from '#harness/makers';
import { insertPerson, type Person, type Site } from '#harness/people';
import { PLAIN_HOST } from './chromium.ts';

export { expect };

interface Fixtures {
  site: Site;
  person: (name: string) => Promise<Person>;
  /** The page is signed in as her. */
  ana: Person;
  /** Ana's, and empty. */
  project: { id: string; name: string; path: string };
  /** Another browser, signed in as this person. */
  pageOf: (person: Person) => Promise<Page>;
  /** Fails the test on an uncaught error, a missing text, a refusal by the content security policy, or a call to another host. */
  watch: (context: BrowserContext) => void;
}

export const test = base.extend<Fixtures>({
  site: async ({ browserName: _ }, use) => use(JSON.parse(process.env.TASKFLOW_SITE ?? '')),
  baseURL: ({ site }, use) => use(site.url),
  person: ({ site }, use) => use((name) => insertPerson(site, name, { timeZone: 'America/Los_Angeles' })),

  async watch({ site }, use) {
    const faults: string[] = [];
    const hosts = [new URL(site.url).hostname, PLAIN_HOST];
    await use((context) => {
      context.on('weberror', (error) => faults.push(error.error().stack || String(error.error())));
      context.on('console', (message) => {
        if (/Content.Security.Policy|^No text for/i.test(message.text())) faults.push(message.text());
      });
      context.on('request', (request) => {
        if (/^http/.test(request.url()) && !hosts.includes(new URL(request.url()).hostname))
          faults.push(request.url());
      });
    });
    expect(faults).toEqual([]);
  },

  async context({ context, watch }, use) {
    watch(context);
    await use(context);
  },

  async ana({ context, person }, use) {
    const ana = await person('Ana Ortiz');
    await signIn(context, ana);
    await use(ana);
  },

  async project({ ana }, use) {
    const project = await makeProject(ana, { name: 'Garden', key: 'GAR' });
    await use({ ...project, path: `/project/${project.id}` });
  },

  async pageOf({ browser, watch }, use) {
    const contexts: BrowserContext[] = [];
    await use(async (person) => {
      const context = await browser.newContext();
      contexts.push(context);
      watch(context);
      await signIn(context, person);
      return context.newPage();
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
});

/** Only before the first page, so that a sign-out stays one. */
export async function signIn(context: BrowserContext, { token }: Person): Promise<void> {
  await context.addInitScript((value) => {
    if (!location.protocol.startsWith('http') || localStorage.getItem('test.signedIn')) return;
    localStorage.setItem('test.signedIn', 'yes');
    localStorage.setItem('taskflow.token', value);
  }, token);
}
