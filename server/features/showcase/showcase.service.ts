import { randomUUID } from 'node:crypto';
import { sortBy } from 'es-toolkit';
import { Context } from '../../platform/context.ts';
import { OperatorError } from '../../platform/errors.ts';
import { markAllRead } from '../notifications/index.ts';
import { claimSeed, DEMO_ACCOUNT } from '../seed/index.ts';
import { createUser, credentialsFrom, findUserWithPassword, hashPassword } from '../users/index.ts';
import { type Handle, TEAMMATES } from './sample.ts';
import { mobileApp } from './samples/mobile-app.ts';
import { website } from './samples/website.ts';
import { type Step, Story } from './story.ts';
import { instantOn } from './working-days.ts';

const SHOWCASE_KEY = 'showcase_v1';

/** Adds the sample team around the demo account in one transaction, unless this database has had it. Returns whether it did. */
export function loadShowcase(outer: Context): Promise<boolean> {
  return outer.transaction(async (ctx, em) => {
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
      // Each step is flushed, and the next would otherwise check all that was loaded before it for changes.
      em.clear();
    }
    return true;
  });
}

/** The demo account is made if it is missing. The others get a password that nobody knows. */
async function addPeople(ctx: Context): Promise<Record<Handle, string>> {
  const demo =
    (await findUserWithPassword(ctx, DEMO_ACCOUNT.email)) ??
    (await createUser(ctx, {
      ...(await credentialsFrom({ name: 'Test User', ...DEMO_ACCOUNT })),
      isSeeded: true,
    }));
  const userIds: Record<string, string> = { test: demo.id };

  const passwordHash = await hashPassword(randomUUID());
  for (const [handle, name] of Object.entries(TEAMMATES)) {
    const email = `${handle}@showcase.example`;
    if (await findUserWithPassword(ctx, email))
      throw new OperatorError(`--showcase needs the address ${email}, which already has an account`);
    userIds[handle] = (await createUser(ctx, { name, email, passwordHash, isSeeded: true })).id;
  }
  return userIds;
}
