import type { Client, Reply } from './client.ts';
import { transfer } from './files.ts';

type Content = string | Buffer | FormData;

export const csvOf = (...lines: string[]) => `${lines.join('\n')}\n`;

/** A file in TaskFlow's own format, which can say everything that an import stores. */
export const exportWith = (tasks: object[], rest = {}) =>
  JSON.stringify({
    format: 'taskflow',
    version: 1,
    project: { name: 'Moved' },
    columns: [{ name: 'Ideas', status: 'todo' }],
    labels: [],
    views: [],
    tasks: tasks.map((task, index) => ({
      number: index + 1,
      title: `Task ${index + 1}`,
      column: 0,
      priority: 'medium',
      ...task,
    })),
    ...rest,
  });

export async function tryImport(importer: Client, body: Content, query: Record<string, string> = {}) {
  const reply = await transfer(importer, `/api/imports?${new URLSearchParams(query)}`, { body });
  return { status: reply.status, body: (await reply.json()) as Reply['body'] };
}

/** The report of an import that must succeed, with its first project's `id`. */
export async function makeImport(importer: Client, content: Content, query: Record<string, string> = {}) {
  const { status, body } = await tryImport(importer, content, query);
  if (status !== 201) throw new Error(`The import failed: ${JSON.stringify(body)}`);
  return { ...body, id: body.projects[0].id };
}

export async function fetchExport(reader: Client, project: { id: string }, format = 'json') {
  const reply = await transfer(reader, `/api/projects/${project.id}/export?format=${format}`);
  return { status: reply.status, headers: reply.headers, bytes: Buffer.from(await reply.arrayBuffer()) };
}

const CONTENTS = `query ($id: ID!) {
  project(id: $id) {
    name key description
    columns { name status wipLimit tasks(first: 100) { nodes { number } } }
    labels { id name color }
    savedViews { name layout query shared }
  }
  tasks(filter: { projectId: $id, archived: INCLUDE }, first: 100) {
    nodes {
      number title description status priority archived startDate dueDate recurrence createdAt updatedAt completedAt
      column { name } labels { name } assignee { email } creator { email } parent { number title }
      blockers: blockedBy { number }
      comments(first: 20) { nodes { body authorName author { email } createdAt editedAt mentions { handle userId } } }
      attachments(first: 20) { nodes { id name size mediaType createdAt } }
    }
  }
}`;

/** All that a person can see of a small project, with names in place of ids, so that two projects can be compared. */
export async function contentsOf(reader: Client, { id }: { id: string }) {
  const { project, tasks } = await reader.gql(CONTENTS, { id });
  const labelName = (labelId: string) =>
    project.labels.find((label) => label.id === labelId)?.name ?? labelId;
  const withBytes = async ({ id: attachmentId, ...attachment }) => {
    const reply = await transfer(reader, `/api/attachments/${attachmentId}/content`);
    return { ...attachment, bytes: Buffer.from(await reply.arrayBuffer()).toString('base64') };
  };
  const byNumber = tasks.nodes.toSorted((a, b) => a.number - b.number);
  return {
    ...project,
    columns: project.columns.map((column) => ({
      ...column,
      tasks: column.tasks.nodes.map(({ number }) => number),
    })),
    labels: project.labels.map(({ name, color }) => ({ name, color })),
    savedViews: project.savedViews.map((view) => ({
      ...view,
      query: view.query.replace(/[\da-f-]{36}/g, labelName),
    })),
    tasks: await Promise.all(
      byNumber.map(async (task) => ({
        ...task,
        column: task.column.name,
        labels: task.labels.map(({ name }) => name),
        blockers: task.blockers.map(({ number }) => number).sort(),
        comments: task.comments.nodes,
        attachments: await Promise.all(task.attachments.nodes.map(withBytes)),
      })),
    ),
  };
}
