import { expect, it } from 'vitest';
import { isSignedIn, PASSWORD, runTaskflow, startApp, subscribe, tryLogin } from '#harness';

const app = await startApp({ REGISTRATION: 'closed' });

const settings = { DATABASE_URL: app.databaseUrl, PUBLIC_URL: 'https://example.com/tasks' };
const user = (args: string[], input?: string) => runTaskflow(['user', ...args], settings, input);

it('makes an administrator while registration is closed, and will not take away the last', async () => {
  const created = await user(['create', 'Ada@Example.com', '--name', 'Ada\nLind', '--admin', '--link']);
  const token = /^https:\/\/example\.com\/tasks\/reset-password#(\S+)$/m.exec(created.stdout)?.[1];
  const { body } = await app.visitor.rest('POST', '/api/auth/reset-password', { token, password: PASSWORD });
  expect((await app.as(body).rest('GET', '/api/admin/accounts')).status).toBe(200);

  const [listed, demoted] = await Promise.all([user(['list', 'lind']), user(['demote', 'ada@example.com'])]);
  expect(listed.stdout).toBe('ada@example.com\tAda Lind\tadministrator\tactive\n');
  expect(demoted).toMatchObject({ code: 1, stderr: 'taskflow: This is the last administrator\n' });
});

it("sets a password from standard input, and deactivates, closing the running server's sockets", async () => {
  const [ana, ben] = [await app.person('Ana'), await app.person('Ben')];

  const stream = subscribe(ben, 'subscription { myWorkChanged }');
  await stream.received(1);

  const [, deactivated] = await Promise.all([
    user(['reset-password', ana.email], ' battery staple\r\n'),
    user(['deactivate', ben.email]),
  ]);
  expect(await isSignedIn(ana)).toBe(false);
  expect((await tryLogin(app, ana.email, ' battery staple')).status).toBe(200);
  expect(deactivated.stdout).toBe(`${ben.email}\tBen\tuser\tdeactivated\n`);
  expect(await stream.ended).toEqual({ closeCode: 4403 });
});
