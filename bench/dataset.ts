import type pg from 'pg';

// 100 teams of 10. Each team has 18 projects of 500 tasks, and the first also has the big one.
const USERS = 1000;
export const PROJECTS = 1800;
const TEAMS = 100;
/** @alias */
export const BIG_PROJECT = PROJECTS;
export const TASKS = 1_000_000;

const KINDS = { user: 1, session: 2, project: 3, column: 4, label: 5, task: 6 };
type Kind = keyof typeof KINDS;

const prefixOf = (kind: Kind): string => `0000000${KINDS[kind]}-0000-7000-8000-`;
export const idOf = (kind: Kind, n: number): string => prefixOf(kind) + n.toString(16).padStart(12, '0');
const id = (kind: Kind, n: string): string => `('${prefixOf(kind)}' || lpad(to_hex(${n}), 12, '0'))::uuid`;

/** Someone who is in the project by their tasks alone, which is the longest way through the access check. */
export const memberOf = (project: number, nth = 0): number => (project % TEAMS) + TEAMS * (1 + (nth % 9));

/** Tasks are stored in the order of their numbers here, so a project's are spread over the table, as after years of use. */
export const projectOfTask = (n: number): number =>
  n % 10 === 9 ? BIG_PROJECT : (n - Math.floor(n / 10)) % PROJECTS;

const VERBS =
  'fix write review plan test move check update remove draft order measure explain translate design'.split(
    ' ',
  );
export const NOUNS =
  `invoice login checkout newsletter roadmap budget contract sitemap onboarding backup calendar export
  search banner survey printer warehouse payroll webinar license firewall dashboard catalogue handbook voucher
  translation shipment meeting prototype tutorial refund password campaign supplier forecast upload gallery receipt
  interview migration kitchen brochure podcast schedule template database release workshop signage inventory`.split(
    /\s+/,
  );

const wordOf = (words: string[], salt: number): string =>
  `('{${words.join()}}'::text[])[1 + (hashint8extended(n, ${salt}) & 1073741823) % ${words.length}]`;
const oneIn = (count: number, salt: number): string =>
  `((hashint8extended(n, ${salt}) & 1073741823) % ${count})::int`;

const PEOPLE_AND_PROJECTS = `
  insert into users (id, name, email, password_hash, search_text, created_at)
  select ${id('user', 'n')}, 'Person ' || n, 'person' || n || '@example.com', '', 'person ' || n, now()
  from generate_series(0, ${USERS - 1}) n;

  insert into user_sessions (id, user_id, created_at, expires_at)
  select ${id('session', 'n')}, ${id('user', 'n')}, now(), '2200-01-01' from generate_series(0, ${USERS - 1}) n;

  insert into projects (id, name, key, owner_id, search_text, last_task_number, created_at)
  select ${id('project', 'n')}, 'Project ' || n, 'P' || n, ${id('user', `n % ${TEAMS}`)}, 'project ' || n,
    case when n = ${BIG_PROJECT} then 100000 else 500 end, timestamptz '2024-01-01' + n * interval '1 hour'
  from generate_series(0, ${BIG_PROJECT}) n;

  insert into board_columns (id, project_id, name, status, position)
  select ${id('column', 'n * 3 + nth')}, ${id('project', 'n')}, ('{To do,In progress,Done}'::text[])[nth + 1],
    (enum_range(null::task_status))[nth + 1], 'a' || nth
  from generate_series(0, ${BIG_PROJECT}) n, generate_series(0, 2) nth;

  insert into labels (id, project_id, name, color)
  select ${id('label', 'n * 3 + nth')}, ${id('project', 'n')}, ('{Bug,Chore,Idea}'::text[])[nth + 1], 'blue'
  from generate_series(0, ${BIG_PROJECT}) n, generate_series(0, 2) nth`;

const ALL_TASKS = `
  insert into tasks (id, project_id, number, title, description, search_text, status, column_id, position, priority,
    assignee_id, creator_id, due_date, label_ids, created_at, updated_at, completed_at)
  select ${id('task', 'n')}, ${id('project', 'project')}, number, title, description, concat_ws(E'\\n', title, description),
    (enum_range(null::task_status))[stage + 1], ${id('column', 'project * 3 + stage')}, 'i' || lpad(number::text, 9, '0'),
    (enum_range(null::task_priority))[1 + ${oneIn(3, 1)}],
    case when ${oneIn(5, 2)} > 0 then ${id('user', `project % ${TEAMS} + ${TEAMS} * ${oneIn(10, 3)}`)} end,
    ${id('user', `project % ${TEAMS} + ${TEAMS} * ${oneIn(10, 4)}`)},
    case when ${oneIn(2, 5)} = 0 then current_date - 100 + ${oneIn(300, 6)} end,
    case when ${oneIn(4, 7)} = 0 then array[${id('label', `project * 3 + ${oneIn(3, 8)}`)}] else '{}' end,
    made, made, case when stage = 2 then made + interval '3 days' end
  from (
    select n, ${oneIn(3, 9)} as stage, timestamptz '2024-06-01' + n * interval '1 minute' as made,
      case when n % 10 = 9 then ${BIG_PROJECT} else (n - n / 10) % ${PROJECTS} end as project,
      1 + case when n % 10 = 9 then n / 10 else (n - n / 10) / ${PROJECTS} end as number,
      concat_ws(' ', ${wordOf(VERBS, 10)}, 'the', ${wordOf(NOUNS, 11)}, 'for', ${wordOf(NOUNS, 12)}, ${oneIn(10_000, 13)}) as title,
      case when ${oneIn(3, 14)} = 0 then
        concat_ws(' ', 'as agreed last week,', ${wordOf(VERBS, 15)}, 'the', ${wordOf(NOUNS, 16)}, 'before anyone else starts on it.')
      end as description
    from generate_series(0, ${TASKS - 1}) n offset 0
  ) drawn`;

/** Fills a migrated database, unless an earlier run has. */
export async function ensureDataset(db: pg.Client): Promise<void> {
  if ((await db.query('select from users limit 1')).rowCount) return;
  console.error('Building 1,000,000 tasks, which takes some minutes…');
  await db.query("begin; set local maintenance_work_mem = '512MB'");
  await db.query(PEOPLE_AND_PROJECTS);

  // Indexes are far quicker to build than to fill.
  const { rows: indexes } = await db.query<{ indexname: string; indexdef: string }>(
    "select indexname, indexdef from pg_indexes where tablename = 'tasks' and indexdef not like '%UNIQUE%'",
  );
  await db.query(`drop index ${indexes.map(({ indexname }) => indexname).join()}`);
  await db.query(ALL_TASKS);
  for (const { indexdef } of indexes) await db.query(indexdef);
  await db.query('commit');
  await db.query('vacuum analyze');
}

/** Takes away what a round of writes has added, so that the next meets the same projects. */
export async function removeAdditions(db: pg.Client): Promise<void> {
  await db.query(`
    delete from projects where id > '${idOf('project', BIG_PROJECT)}';
    delete from tasks where id > '${idOf('task', TASKS)}'`);
}
