import { randomUUID } from 'node:crypto';
import { sortBy } from 'es-toolkit';
import { Context } from '#platform/context';
import { sql } from '#platform/database/sql';
import { OperatorError } from '#platform/errors';
import { claimSeed } from '#features/data/seed';
import { markAllRead } from '#features/discussion/notifications';
import { DEMO_ACCOUNT, SAMPLE_DOMAIN } from '#features/identity/demo';
import { createUser, credentialsFrom, findUserWithPassword, hashPassword } from '#features/identity/users';
import { type Handle, TEAMMATES } from './sample.ts';
import { mobileApp } from './samples/mobile-app.ts';
import { website } from './samples/website.ts';
import { type Step, Story } from './story.ts';
import { instantOn } from './working-days.ts';

const SHOWCASE_KEY = 'showcase_v1';

/** Adds the sample team around the demo account in one transaction, unless this database has had it. Returns whether it did. */
export function loadShowcase(outer: Context): Promise<boolean> {
  return outer.transaction(async (ctx) => {
    if (!(await claimSeed(ctx, SHOWCASE_KEY))) return false;

    const userIds = await addPeople(ctx);
    const steps: Step[] = [
      ...[mobileApp, website].flatMap((sample) => new Story(sample, userIds, ctx.now).steps()),
      { at: instantOn(ctx.now, -3, 1), by: 'test', run: markAllRead },
    ];
    // Nobody is to get mail about it.
    const runtime = { ...ctx.runtime, settings: { ...ctx.runtime.settings, SMTP_URL: undefined } };
    for (const step of sortBy(steps, [({ at }) => at.getTime()])) {
      const actor = { id: userIds[step.by], timeZone: 'UTC' };
      await step.run(new Context(runtime, { db: ctx.db, actor, now: step.at }));
    }
    return true;
  });
}

/** Made if it is missing. One that someone has made their own is still found, so the public password does not return. */
async function demoAccountId(ctx: Context): Promise<string> {
  const [existing] = await ctx.db.rows<{ id: string }>(sql`
    select id from users where is_demo or email = ${DEMO_ACCOUNT.email}
    order by email = ${DEMO_ACCOUNT.email} desc, id limit 1`);
  if (existing) return existing.id;
  const credentials = await credentialsFrom({ name: 'Test User', ...DEMO_ACCOUNT });
  return (await createUser(ctx, { ...credentials, isSeeded: true, isDemo: true })).id;
}

/** The made-up people get a password that nobody knows. */
async function addPeople(ctx: Context): Promise<Record<Handle, string>> {
  const userIds: Record<string, string> = { test: await demoAccountId(ctx) };

  const passwordHash = await hashPassword(randomUUID());
  for (const [handle, name] of Object.entries(TEAMMATES)) {
    const email = `${handle}@${SAMPLE_DOMAIN}`;
    if (await findUserWithPassword(ctx, email))
      throw new OperatorError(`--showcase needs the address ${email}, which already has an account`);
    userIds[handle] = (await createUser(ctx, { name, email, passwordHash, isSeeded: true })).id;
  }
  return userIds;
}
