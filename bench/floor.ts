// The least that a server must do to give the same answers: bare Fastify, and one prepared statement a request.
import { createHmac, createSecretKey, timingSafeEqual } from 'node:crypto';
import Fastify, { type FastifyReply, type FastifyRequest } from 'fastify';
import pg from 'pg';
import { v7 as newId } from 'uuid';

const pool = new pg.Pool({
  connectionString: process.env.DATABASE_URL,
  max: 10,
  options: '-c plan_cache_mode=force_generic_plan',
});
const key = createSecretKey(Buffer.from(process.env.JWT_SECRET ?? ''));

function signInOf({ headers }: FastifyRequest): string | null {
  const [header, payload = '', signature = ''] = (headers.authorization ?? '')
    .slice('Bearer '.length)
    .split('.');
  const [given, expected] = [
    Buffer.from(signature, 'base64url'),
    createHmac('sha256', key).update(`${header}.${payload}`).digest(),
  ];
  if (given.length !== expected.length || !timingSafeEqual(given, expected)) return null;
  const { jti, exp } = JSON.parse(Buffer.from(payload, 'base64url').toString()) as {
    jti: string;
    exp: number;
  };
  return exp * 1000 > Date.now() ? jti : null;
}

/** `text` checks the sign-in, `$1`, and selects the reply as JSON text. */
async function answer(reply: FastifyReply, name: string, text: string, values: unknown[]): Promise<string> {
  const { rows } = await pool.query<[string]>({
    name,
    text,
    values: [signInOf(reply.request), ...values],
    rowMode: 'array',
  });
  reply.type('application/json');
  if (!rows[0]) reply.code(404);
  return rows[0]?.[0] ?? '{}';
}

const SIGNED_IN = 's.id = $1 and s.expires_at > now()';
const mayAct = (roles: string): string => `p.trashed_at is null and (p.owner_id = s.user_id or coalesce(
  (select role in (${roles}) from memberships where project_id = p.id and user_id = s.user_id),
  exists (select from task_people where project_id = p.id and user_id = s.user_id and count > 0)))`;
const MAY_READ = mayAct("'admin', 'editor', 'viewer'");
const MAY_WRITE = mayAct("'admin', 'editor'");

const instant = (column: string): string =>
  `to_char(${column} at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`;
/** REST leaves out a description that is null. */
const asJson = (rows: string): string => `replace(${rows}::text, '"description":null,', '')`;

const TASK = `t.id, t.title, t.description, t.status, t.priority, t.project_id, p.key || '-' || t.number as identifier,
  t.column_id, t.archived, t.version, t.assignee_id, t.creator_id, t.start_date, t.due_date, t.recurrence, t.estimate,
  case when t.parent_id is not null then (select id from tasks where id = t.parent_id and trashed_at is null) end as parent_id,
  case when t.label_ids = '{}' then '[]' else (select coalesce(json_agg(l order by l.name), '[]') from (
    select id, name, color from labels where id = any(t.label_ids) and trashed_at is null) l) end as labels,
  ${instant('t.created_at')} as created_at, ${instant('t.updated_at')} as updated_at, ${instant('t.completed_at')} as completed_at`;

const NEWEST_50 = `from tasks t where t.project_id = p.id and t.trashed_at is null and not t.archived
  order by t.created_at desc, t.id desc limit 50`;
const IN_PROJECT = `from user_sessions s, projects p where ${SIGNED_IN} and p.id = $2`;

const LIST = `
  select '{"tasks":' || (select ${asJson("coalesce(json_agg(page), '[]')")} from (select ${TASK} ${NEWEST_50}) page)
    || ',"total":' || (select coalesce(sum(count), 0) from task_counts where project_id = p.id and not archived) || '}'
  ${IN_PROJECT} and ${MAY_READ}`;

const LIST_WITH_ASSIGNEES = `
  select '{"data":{"project":{"tasks":{"nodes":' || (select coalesce(json_agg(page), '[]') from (
    select t.id, t.title, upper(t.status::text) as status, upper(t.priority::text) as priority, t.due_date as "dueDate",
      (select row_to_json(u) from (select id, name from users where id = t.assignee_id) u) as assignee
    ${NEWEST_50}) page) || '}}}}'
  ${IN_PROJECT} and ${MAY_READ}`;

const PROJECTS = `
  select (
    with visible as (
      select p.id, p.name, p.description, p.key, p.version, p.owner_id, ${instant('p.created_at')} as created_at
      from projects p where ${MAY_READ} and p.id = any(array(
        select id from projects where owner_id = s.user_id
        union all select project_id from memberships where user_id = s.user_id
        union all select project_id from task_people where user_id = s.user_id)))
    select '{"projects":' || ${asJson("coalesce(json_agg(page), '[]')")} || ',"total":' || (select count(*) from visible)
      || ',"page":{"limit":20,"offset":0}}'
    from (select * from visible order by created_at desc, id desc limit 20) page)
  from user_sessions s where ${SIGNED_IN}`;

const WRITTEN = `select ${asJson('row_to_json(reply)')} from (select ${TASK} from written t join projects p on p.id = t.project_id) reply`;

const CREATE = `
  with written as (
    insert into tasks (id, project_id, number, title, search_text, status, priority, column_id, position, creator_id, created_at, updated_at)
    select $3, p.id, $4, $5, lower($5), 'todo', 'medium',
      (select id from board_columns where project_id = p.id and status = 'todo' order by position limit 1), 'a0', s.user_id, now(), now()
    ${IN_PROJECT} and ${MAY_WRITE} returning *)
  ${WRITTEN}`;

const UPDATE = `
  with written as (
    update tasks t set title = $3, search_text = lower(concat_ws(E'\\n', $3::text, t.description)), version = t.version + 1, updated_at = now()
    from user_sessions s, projects p where ${SIGNED_IN} and t.id = $2 and p.id = t.project_id and ${MAY_WRITE} returning t.*)
  ${WRITTEN}`;

interface Request {
  Params: { id: string };
  Body: { title: string; variables: { id: string } };
}

// Far from the numbers that TaskFlow hands out.
let lastNumber = 1_000_000_000;

const url = await Fastify()
  .get<Request>('/api/projects/:id/tasks', ({ params }, reply) => answer(reply, 'list', LIST, [params.id]))
  .post<Request>('/graphql', ({ body }, reply) =>
    answer(reply, 'assignees', LIST_WITH_ASSIGNEES, [body.variables.id]),
  )
  .get('/api/projects', (_, reply) => answer(reply, 'projects', PROJECTS, []))
  .post<Request>('/api/projects/:id/tasks', ({ params, body }, reply) =>
    answer(reply.code(201), 'create', CREATE, [params.id, newId(), ++lastNumber, body.title]),
  )
  .patch<Request>('/api/tasks/:id', ({ params, body }, reply) =>
    answer(reply, 'update', UPDATE, [params.id, body.title]),
  )
  .listen({ host: '127.0.0.1', port: 0 });

console.error(`The floor is running at ${url}`);
