import { describe, expect, it } from 'vitest';
import { makeBoard, startApp, startMailServer } from '#harness';

const mail = await startMailServer();
const app = await startApp({ ...mail.settings, PUBLIC_URL: 'https://example.com/tasks' });
const ana = await app.person('Ana');

/** Resolves to the person, and to the errors of the jobs that are left once each has been tried. */
async function assignTo(email?: string) {
  await app.sql('delete from graphile_worker._private_jobs');
  const ben = await app.person('Ben', { email });
  await (await makeBoard(ana)).addTask({ assignee_id: ben.id });
  const errors = async () =>
    (await app.sql('select last_error from graphile_worker.jobs')).map(({ last_error }) => last_error);
  await expect.poll(errors).not.toContain(null);
  return { ben, errors: await errors() };
}

describe('a notification by mail', () => {
  it('says in a header where to stop it', async () => {
    const [{ headers }] = mail.to((await assignTo()).ben);
    expect(headers.get('list')).toEqual({
      unsubscribe: { url: 'https://example.com/tasks/settings/notifications' },
    });
  });

  it.each(['550-to-recipient', '554-to-message'])('is dropped and logged after %s', async (answer) => {
    expect((await assignTo(`${answer}@example.com`)).errors).toEqual([]);
    expect(app.logs.findLast(({ level }) => level === 'warn')).toMatchObject({
      err: { message: expect.stringContaining(answer) },
    });
  });

  it.each(['450-to-recipient', '451-to-message'])('is tried again after %s', async (answer) => {
    expect((await assignTo(`${answer}@example.com`)).errors).toEqual([expect.stringContaining(answer)]);
  });
});

describe('a password for a mail server with no STARTTLS', () => {
  const SMTP_URL = mail.settings.SMTP_URL.replace('//', '//tasks:hunter2@');
  const warningsOf = ({ logs }) => logs.filter(({ msg }) => /SMTP_URL/.test(msg)).map(({ msg }) => msg);

  it('is warned of at the start, with the remedy', async () => {
    const warnings = warningsOf(await startApp({ ...mail.settings, SMTP_URL }));
    expect(warnings).toEqual([expect.stringMatching(/^(?!.*hunter2).*clear text.*requireTLS=true/)]);
    expect(warningsOf(app)).toEqual([]);
  });

  it('is not sent where TLS is required, and the mail waits', async () => {
    const strict = await startApp({ ...mail.settings, SMTP_URL: `${SMTP_URL}?requireTLS=true` });
    const [cy, dee] = [await strict.person(), await strict.person()];
    await (await makeBoard(cy)).addTask({ assignee_id: dee.id });
    await expect
      .poll(() => strict.sql('select last_error from graphile_worker.jobs'))
      .toEqual([{ last_error: expect.stringContaining('STARTTLS') }]);
    expect([mail.to(dee), warningsOf(strict)]).toEqual([[], []]);
  });
});
