import { once } from 'es-toolkit';
import { identityOf } from '../../table/numbers.ts';
import { groupsOf, type TaskDraft } from '../draft.ts';
import { oneLine } from '../text.ts';
import type { Warnings } from '../warnings.ts';

/** Tasks by their index. */
export interface Links {
  parents: Map<number, Set<number>>;
  blockers: Map<number, Set<number>>;
}

const plain = (id: string): string => identityOf(oneLine(id));

/** Finds what tasks call their parents and blockers. A link that leads nowhere, or in a circle, becomes a detail. */
export function resolveLinks(tasks: TaskDraft[], warnings: Warnings): Links {
  const find = finderIn(tasks);
  const links: Links = { parents: new Map(), blockers: new Map() };

  tasks.forEach((task, index) => {
    function connect(name: string, reference: string, add: (other: number) => void): void {
      const other = find(reference, index);
      if (other !== undefined) {
        add(other);
        return;
      }
      task.details.push([name, reference]);
      warnings.add(
        'Links to tasks that are not in the same project of the file are kept in the description',
        reference,
      );
    }
    if (task.parent) connect('Parent', task.parent, (parent) => addEdge(links.parents, index, parent));
    for (const each of task.blockers ?? [])
      connect('Blocked by', each, (other) => addEdge(links.blockers, index, other));
    for (const each of task.blocks ?? [])
      connect('Blocks', each, (other) => addEdge(links.blockers, other, index));
  });

  for (const [name, edges] of [
    ['Parent', links.parents],
    ['Blocked by', links.blockers],
  ] as const) {
    for (const [from, to] of breakCycles(edges)) {
      tasks[from]?.details.push([name, oneLine(tasks[to]?.title.slice(0, 500) ?? '')]);
      warnings.add('Links that would close a circle are kept in the description', tasks[from]?.title);
    }
  }
  return links;
}

function addEdge(edges: Map<number, Set<number>>, from: number, to: number): void {
  edges.set(from, (edges.get(from) ?? new Set<number>()).add(to));
}

/** Looks by id and then by title. Where either repeats, it takes the nearest task above, else the next below. */
function finderIn(tasks: TaskDraft[]): (reference: string, from: number) => number | undefined {
  const indexBy = (namesOf: (task: TaskDraft) => string[]): (() => Map<string, [string, number][]>) =>
    once(() => {
      const names = tasks.flatMap((task, index) =>
        namesOf(task).map((name): [string, number] => [plain(name), index]),
      );
      return groupsOf(names, ([name]) => name);
    });
  const byId = indexBy(({ ids = [] }) => ids);
  const byTitle = indexBy(({ title }) => [title]);

  return (reference, from) => {
    const name = plain(reference);
    const matches = byId().get(name) ?? byTitle().get(name) ?? [];
    let [low, high] = [0, matches.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((matches[middle]?.[1] ?? from) < from) low = middle + 1;
      else high = middle;
    }
    return (matches[low - 1] ?? matches.slice(low, low + 3).find(([, index]) => index !== from))?.[1];
  };
}

/** Removes and returns each edge that leads back into the path walked. It has no recursion, as chains may be long. */
export function breakCycles(edges: Map<number, Set<number>>): [from: number, to: number][] {
  const removed: [number, number][] = [];
  const states = new Map<number, 'on the path' | 'left'>();
  const path: { node: number; targets: Iterator<number, undefined> }[] = [];
  const enter = (node: number): void => {
    states.set(node, 'on the path');
    path.push({ node, targets: (edges.get(node) ?? []).values() });
  };

  for (const start of edges.keys()) {
    if (!states.has(start)) enter(start);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const target = step.targets.next().value;
      if (target === undefined) {
        states.set(step.node, 'left');
        path.pop();
      } else if (!states.has(target)) {
        enter(target);
      } else if (states.get(target) === 'on the path') {
        edges.get(step.node)?.delete(target);
        removed.push([step.node, target]);
      }
    }
  }
  return removed;
}
