import type { Client } from './client.ts';

export const PROJECT_FIELDS = 'id name description ownerId createdAt';
export const TASK_FIELDS = `id title description status priority projectId assigneeId creatorId dueDate
  createdAt updatedAt completedAt`;

export const PROJECT_CREATE = `mutation ($input: ProjectCreateInput!) {
  projectCreate(input: $input) { project { ${PROJECT_FIELDS} } }
}`;
export const TASK_CREATE = `mutation ($input: TaskCreateInput!) {
  taskCreate(input: $input) { task { ${TASK_FIELDS} } }
}`;
export const TASK_UPDATE = `mutation ($id: ID!, $input: TaskUpdateInput!) {
  taskUpdate(id: $id, input: $input) { task { ${TASK_FIELDS} } }
}`;

export async function makeProject(owner: Client, fields = {}) {
  const data = await owner.gql(PROJECT_CREATE, { input: { name: 'Garden', ...fields } });
  return data.projectCreate.project;
}

export async function makeTask(creator: Client, project: { id: string }, fields = {}) {
  const data = await creator.gql(TASK_CREATE, { input: { projectId: project.id, title: 'Dig', ...fields } });
  return data.taskCreate.task;
}

export async function updateTask(editor: Client, task: { id: string }, input: object) {
  return (await editor.gql(TASK_UPDATE, { id: task.id, input })).taskUpdate.task;
}

/** Gives the person a role in the project, or ends their access with `removed`. */
export async function setMember(
  owner: Client,
  project: { id: string },
  person: { id: string },
  role: 'admin' | 'editor' | 'viewer' | 'removed',
) {
  const [member, ids] = [
    'projectId: $projectId, userId: $userId',
    { projectId: project.id, userId: person.id },
  ];
  const call =
    role === 'removed' ? `memberRemove(${member})` : `memberSet(${member}, role: ${role.toUpperCase()})`;
  const data = await owner.gql(
    `mutation ($projectId: ID!, $userId: ID!) { change: ${call} { changeId } }`,
    ids,
  );
  return data.change;
}

export const idsOf = (rows: { id: string }[]): string[] => rows.map((row) => row.id);
