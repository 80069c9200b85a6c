import { Command } from 'commander';
import type { Context } from '#platform/context';
import { joinSql, sql } from '#platform/database/sql';
import { AppError, OperatorError } from '#platform/errors';
import { newSecret } from '#platform/secret-tokens';
import { type AccountStatus, setAccountStatus } from '#features/identity/admin';
import { createResetLink, setPassword } from '#features/identity/password-reset';
import { createUser, credentialsFrom, type User, userListing } from '#features/identity/users';
import { userWith, withContext } from './context.ts';
import { readPassword } from './read-password.ts';

// Longer than a mailed link's, since someone has to pass it on.
const LINK_HOURS = 24;
const LINK_OPTION = ['--link', 'print a link with which the person chooses the password'] as const;

export const userCommand = new Command('user').description('manage accounts, also while the server runs');

userCommand
  .command('list [search]')
  .description('list the accounts by name, as tab-separated email, name, role and state')
  .action((search: string | undefined) =>
    report(async (ctx) => {
      const { select, from, where, order } = userListing(search ?? '', { withDeactivated: true });
      const users = await ctx.db.rows<User>(
        sql`select ${select} from ${from} where ${where} order by ${joinSql(order.keys, ', ')}`,
      );
      return users.map(lineOf);
    }),
  );

userCommand
  .command('create <email>')
  .description('make an account, even while registration is closed, with the password on standard input')
  .requiredOption('--name <name>', 'the name that others see')
  .option('--admin', 'make the person an administrator')
  .option(...LINK_OPTION)
  .action(
    async (
      email: string,
      { name, admin = false, link }: { name: string; admin?: boolean; link?: boolean },
    ) => {
      const password = link ? newSecret() : await readPassword();
      await report(async (ctx) => {
        const credentials = await credentialsFrom({ name, email, password });
        const user = await createUser(ctx, { ...credentials, isAdministrator: admin });
        return [`Created ${user.email}`, ...(link ? await linkLines(ctx, user) : [])];
      });
    },
  );

userCommand
  .command('reset-password <email>')
  .description('set the password from standard input, and end all sign-ins')
  .option(...LINK_OPTION)
  .action(async (email: string, { link }: { link?: boolean }) => {
    if (link) return report(async (ctx) => linkLines(ctx, await userWith(ctx, email)));
    const password = await readPassword();
    await report(async (ctx) => {
      const user = await userWith(ctx, email);
      const { isSeeded, isAdministrator } = await setPassword(ctx, user.id, password);
      const lines = [`${user.email} has a new password, and is signed out everywhere`];
      if (user.isSeeded === isSeeded) return lines;
      if (isSeeded) return [...lines, 'That password is public, so it is a demo account again'];
      return [
        ...lines,
        isAdministrator
          ? 'It is now the administrator'
          : 'It is now an ordinary account, and can be promoted',
      ];
    });
  });

statusCommand('promote', 'make the person an administrator', { isAdministrator: true });
statusCommand('demote', 'take the administrator role away', { isAdministrator: false });
statusCommand('deactivate', 'end all sign-ins and API tokens, and refuse new ones', { isActive: false });
statusCommand('reactivate', 'let the person sign in again', { isActive: true });

function statusCommand(name: string, description: string, status: AccountStatus): void {
  userCommand
    .command(`${name} <email>`)
    .description(description)
    .action((email: string) =>
      report(async (ctx) => [lineOf(await setAccountStatus(ctx, (await userWith(ctx, email)).id, status))]),
    );
}

async function linkLines(ctx: Context, user: User): Promise<string[]> {
  const url = await createResetLink(ctx, user, LINK_HOURS);
  if (!url) throw new OperatorError(`${user.email} is deactivated; reactivate the account first`);
  return [`This link sets the password of ${user.email}. It works once, within ${LINK_HOURS} hours.`, url];
}

function lineOf({ email, name, isAdministrator, isSeeded, deactivatedAt }: User): string {
  const role = isAdministrator ? 'administrator' : isSeeded ? 'demo' : 'user';
  const cells = [email, name, role, deactivatedAt ? 'deactivated' : 'active'];
  // A name must neither start a line of its own nor steer the terminal.
  return cells.map((cell) => cell.replace(/\p{Cc}/gu, ' ')).join('\t');
}

/** Prints the lines that `work` returns, or a service's refusal as one line. */
async function report(work: (ctx: Context) => Promise<string[]>): Promise<void> {
  try {
    for (const line of await withContext(work)) console.log(line);
  } catch (error) {
    if (!(error instanceof AppError)) throw error;
    const problems = Object.entries(error.fields ?? {}).map(
      ([field, problem]) => `${field === 'id' ? 'This' : field} ${problem}`,
    );
    throw new OperatorError(problems.join('; ') || error.message);
  }
}
