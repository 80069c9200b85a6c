import { z } from 'zod';
import type { Context } from '#platform/context';
import { columnsOf } from '#platform/database/columns';
import { sql } from '#platform/database/sql';
import { found } from '#platform/errors';
import { parse } from '#platform/validation';
import { MailPreferences } from './mail-preferences.entity.ts';

const choice = z.boolean('must be true or false').optional();
export const mailPreferencesInput = z.object({
  assigned: choice,
  mentioned: choice,
  commented: choice,
  due: choice,
});

const preferenceColumns = columnsOf(MailPreferences, 'm');
const DEFAULTS = { assigned: true, mentioned: true, commented: true, due: true };

export async function readMailPreferences(ctx: Context, userId: string): Promise<MailPreferences> {
  const [stored] = await ctx.db.rows<MailPreferences>(
    sql`select ${preferenceColumns} from mail_preferences m where m.user_id = ${userId}`,
  );
  return stored ?? { userId, ...DEFAULTS };
}

export async function updateMailPreferences(
  ctx: Context,
  input: z.input<typeof mailPreferencesInput>,
): Promise<MailPreferences> {
  const { assigned, mentioned, commented, due } = parse(mailPreferencesInput, input);
  const [stored] = await ctx.transaction(({ db }) =>
    db.rows<MailPreferences>(sql`
    insert into mail_preferences as m (user_id, assigned, mentioned, commented, due)
    values (${ctx.actor.id}, ${assigned ?? DEFAULTS.assigned}, ${mentioned ?? DEFAULTS.mentioned},
      ${commented ?? DEFAULTS.commented}, ${due ?? DEFAULTS.due})
    on conflict (user_id) do update
      set assigned = coalesce(${assigned}, m.assigned), mentioned = coalesce(${mentioned}, m.mentioned),
        commented = coalesce(${commented}, m.commented), due = coalesce(${due}, m.due)
    returning ${preferenceColumns}`),
  );
  return found(stored);
}
