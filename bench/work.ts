import { idOf, memberOf, NOUNS, projectOfTask, PROJECTS, TASKS } from './dataset.ts';
import type { Call, Work } from './load.ts';

const inProject = (project: number, n: number, rest: string): Call => ({
  user: memberOf(project, Math.floor(n / 7)),
  path: `/api/projects/${idOf('project', project)}${rest}`,
});

const query = (project: number, n: number, selection: string): Call => ({
  ...inProject(project, n, ''),
  method: 'POST',
  path: '/graphql',
  body: {
    query: `query ($id: ID!) { project(id: $id) { ${selection} } }`,
    variables: { id: idOf('project', project) },
  },
});

const NODES = 'nodes { id title status priority dueDate assignee { id name } }';

/** Work on one project. */
export const IN_PROJECT = {
  list: (project, n) => inProject(project, n, '/tasks?limit=50'),
  graphql: (project, n) => query(project, n, `tasks(first: 50) { ${NODES} }`),
  stats: (project, n) => inProject(project, n, '/stats'),
  board: (project, n) => query(project, n, `columns { name taskCount tasks(first: 50) { ${NODES} } }`),
  create: (project, n) => ({
    ...inProject(project, n, '/tasks'),
    method: 'POST',
    body: { title: `Order the stamps ${n}` },
  }),
} satisfies Record<string, (project: number, n: number) => Call>;

export const acrossProjects =
  (kind: keyof typeof IN_PROJECT): Work =>
  (n) =>
    IN_PROJECT[kind](n % PROJECTS, n);

export const listProjects: Work = (n) => ({ user: n % 1000, path: '/api/projects' });

export const update: Work = (n) => {
  // Steps of ten stay out of the big project.
  const task = (n * 10) % TASKS;
  const title = `review the ${NOUNS[task % 49]} for ${NOUNS[n % 47]} ${n}`;
  return {
    user: memberOf(projectOfTask(task), n),
    method: 'PATCH',
    path: `/api/tasks/${idOf('task', task)}`,
    body: { title },
  };
};

/** In turn a word that is in one task of 21, two such words, a rare number and an identifier. */
export const search: Work = (n) => {
  const [first, second] = [NOUNS[n % 49], NOUNS[n % 47]];
  const words = [first, `${first} ${second}`, 1000 + (n % 9000), `P${n % 100}-${1 + (n % 499)}`][
    Math.floor(n / 3) % 4
  ];
  return { user: n % 1000, path: `/api/tasks?limit=50&s=${encodeURIComponent(words ?? '')}` };
};

export const myTasks: Work = (n) => ({ user: n % 1000, path: '/api/my-tasks?limit=50' });
