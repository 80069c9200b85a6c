import { join } from 'node:path';
import { snakeCase } from 'es-toolkit';
import type { Context } from '#platform/context';
import { sql } from '#platform/database/sql';
import { ensure, invalid } from '#platform/errors';
import { parse } from '#platform/validation';
import { dateOrderOf, identityOf, readDate } from '#features/data/imports';
import { DEMO_ACCOUNT } from '#features/identity/demo';
import {
  createUser,
  credentialsFrom,
  findUserWithPassword,
  newUserInput,
  typedEmail,
  type User,
} from '#features/identity/users';
import { changeProject, createProject, projectCreateInput } from '#features/projects/projects';
import { addTasks, taskCreateInput } from '#features/tasks/tasks';
import { type Cells, SeedFile } from './seed-file.ts';

const SEED_KEY = 'static_csv_demo_v1';

/** True only the first time for a key. A process that starts at the same moment waits for this transaction, and gets false. */
export async function claimSeed(ctx: Context, key: string): Promise<boolean> {
  const claimed = await ctx.db.rows(sql`
    insert into app_seed_state (key, applied_at) values (${key}, ${ctx.now}) on conflict do nothing returning key`);
  return claimed.length > 0;
}

/**
 * Loads the CSV files in one transaction, unless this database ever has. Returns whether it did.
 * A database that has accounts gets them only if the operator asks, as they bring a public password.
 */
export async function loadSeed(outer: Context): Promise<boolean> {
  const { SEED_DEMO, SEED_CSV_DIR: dir, isSeedAskedFor } = outer.runtime.settings;
  if (!SEED_DEMO) return false;
  return outer.transaction(async (ctx) => {
    if (!isSeedAskedFor && (await ctx.db.rows(sql`select from users limit 1`)).length > 0) return false;
    if (!(await claimSeed(ctx, SEED_KEY))) return false;

    const seed = new Seed(ctx);
    const users = await SeedFile.read(ctx, join(dir, 'users.csv'), ['name', 'email', 'password']);
    const projects = await SeedFile.read(ctx, join(dir, 'projects.csv'), ['owner_email', 'slot', 'name']);
    const tasks = await SeedFile.read(ctx, join(dir, 'tasks.csv'), ['owner_email', 'project_slot', 'title']);
    const { order } = dateOrderOf(tasks.column('due_date'));
    // What stays in doubt is left as it is, for validation to refuse.
    const readDay = (cell: string): string => readDate(cell, order)?.day ?? cell;
    await users.eachRow((row) => seed.addUser(row));
    await projects.eachRow((row) => seed.addProject(row));
    await tasks.eachRow((row) => seed.addTask({ ...row, due_date: row.due_date && readDay(row.due_date) }));
    return true;
  });
}

class Seed {
  private readonly projectIds = new Map<string, string>();

  constructor(private readonly ctx: Context) {}

  /** An account that is already there is left as it is. */
  async addUser(row: Cells): Promise<void> {
    const user = parse(newUserInput, row);
    if (await findUserWithPassword(this.ctx, user.email)) return;
    const isDemo = user.password === DEMO_ACCOUNT.password;
    await createUser(this.ctx, { ...(await credentialsFrom(user)), isSeeded: true, isDemo });
  }

  async addProject(row: Cells): Promise<void> {
    const owner = await this.userIn(row, 'owner_email');
    const slot = slotOf(owner, row.slot);
    ensure(!this.projectIds.has(slot), () => invalid({ slot: 'is used twice for this owner' }));
    const fields = parse(projectCreateInput, { name: row.name, description: row.description });
    this.projectIds.set(slot, (await createProject(this.ctx.actingAs(owner), fields)).project.id);
  }

  async addTask(row: Cells): Promise<void> {
    const owner = await this.userIn(row, 'owner_email');
    const projectId = this.projectIds.get(slotOf(owner, row.project_slot));
    ensure(projectId !== undefined, () =>
      invalid({ project_slot: 'is not a slot of this owner in projects.csv' }),
    );
    const fields = parse(taskCreateInput, {
      title: row.title,
      description: row.description,
      status: row.status && snakeCase(row.status).replace('to_do', 'todo'),
      priority: row.priority?.toLowerCase(),
      assigneeId: row.assignee_email && (await this.userIn(row, 'assignee_email')).id,
      dueDate: row.due_date,
    });
    await changeProject(this.ctx.actingAs(owner), projectId, (change) => addTasks(change, [fields]));
  }

  private async userIn(row: Cells, column: string): Promise<User> {
    const email = typedEmail.safeParse(row[column]).data;
    const user = email === undefined ? undefined : await findUserWithPassword(this.ctx, email);
    ensure(user !== undefined, () => invalid({ [column]: 'is not in users.csv' }));
    return user;
  }
}

const slotOf = (owner: User, slot = ''): string => `${owner.id} ${identityOf(slot)}`;
