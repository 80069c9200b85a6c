import { uniqBy } from 'es-toolkit';
import { ensure } from '#platform/errors';
import { type ExportDocument, type ExportedTask, PLAIN_FIELDS } from '#features/data/exports';
import { unreadable } from '../../refusals.ts';
import { breakCycles } from '../finish/links.ts';
import type { Imported, ImportedColumn, ImportedTask } from '../shape.ts';
import { Warnings } from '../warnings.ts';

type Edges = Map<number, Set<number>>;

/** Each value has passed the schema. What they say of each other is checked here, as the file may have been edited. */
export function importedFrom({ project, views, tasks, ...lists }: ExportDocument): Imported {
  const warnings = new Warnings();
  const byNumber = new Map<number, ExportedTask>();
  for (const [index, task] of tasks.entries()) {
    ensure(!byNumber.has(task.number), () =>
      unreadable(`is a TaskFlow export that has the number ${task.number} twice (tasks.${index}.number)`),
    );
    byNumber.set(task.number, task);
  }
  const parents = linksOf(byNumber, 'Parents', ({ parent }) => (parent ? [parent] : undefined), warnings);
  const blockers = linksOf(byNumber, 'Blockers', (task) => task.blockers, warnings);

  const columns = lists.columns.map(({ id, name, status, cancelled, wip_limit }, index) => ({
    id,
    key: String(index),
    name,
    status,
    ...(cancelled && status === 'done' && { cancelled }),
    wipLimit: wip_limit ?? undefined,
  }));
  const namedByTasks = [...new Set(tasks.flatMap(({ labels = [] }) => labels))].map((name) => ({ name }));
  const importedTasks = tasks.map((task): ImportedTask => {
    if (!columns[task.column])
      warnings.add('Tasks whose column is not in the file go to the first column', task.title);
    const [parent, blockedBy] = [parents.get(task.number), blockers.get(task.number)];
    return Object.assign(taskFrom(task, columns[task.column] ?? columns[0]), {
      parentKey: parent && Array.from(parent, String)[0],
      blockerKeys: blockedBy && Array.from(blockedBy, String),
    });
  });

  const imported = {
    name: project.name,
    key: project.key ?? undefined,
    description: project.description,
    archivedAt: project.archived_at,
    lastTaskNumber: project.last_task_number,
    columns,
    labels: uniqBy([...lists.labels, ...namedByTasks], ({ name }) => name),
    views: views.map((view) => ({ ...view, layout: view.layout ?? 'list' })),
    tasks: importedTasks,
  };
  return { format: 'taskflow', projects: [imported], warnings: warnings.list() };
}

/** By number, less those that lead nowhere or in a circle. */
function linksOf(
  tasks: Map<number, ExportedTask>,
  kind: string,
  targetsOf: (task: ExportedTask) => number[] | undefined,
  warnings: Warnings,
): Edges {
  const edges: Edges = new Map();
  for (const [number, task] of tasks) {
    const targets = targetsOf(task);
    if (!targets) continue;
    const known = targets.filter((target) => tasks.has(target));
    if (known.length < targets.length)
      warnings.add(`${kind} that are not in the file were taken off these tasks`, task.title);
    edges.set(number, new Set(known));
  }
  for (const [number] of breakCycles(edges)) {
    warnings.add(`${kind} that would close a circle were taken off these tasks`, tasks.get(number)?.title);
  }
  return edges;
}

function taskFrom(task: ExportedTask, column: ImportedColumn | undefined): ImportedTask {
  const status = column?.status ?? 'todo';
  return {
    ...Object.fromEntries(PLAIN_FIELDS.map(({ name, key }) => [name, task[key]])),
    key: String(task.number),
    number: task.number,
    title: task.title,
    description: task.description,
    status,
    column: column?.key,
    priority: task.priority,
    labels: task.labels,
    assignee: task.assignee,
    creator: task.creator,
    createdAt: task.created_at,
    updatedAt: task.updated_at,
    completedAt: status === 'done' ? task.completed_at : undefined,
    archived: task.archived,
    nextKey: task.next?.toString(),
    comments: task.comments?.map(({ created_at, edited_at, ...comment }) => ({
      ...comment,
      createdAt: created_at,
      editedAt: edited_at,
    })),
    attachments: task.attachments?.map(({ created_at, ...attachment }) => ({
      ...attachment,
      createdAt: created_at,
    })),
  };
}
