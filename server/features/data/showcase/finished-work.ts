import { randomInt, randomLcg, randomLogNormal } from 'd3-random';
import { sortBy } from 'es-toolkit';
import { found } from '#platform/errors';
import { PRIORITIES } from '#features/tasks/tasks';
import type { Handle, SampleTask } from './sample.ts';

export interface WorkArea {
  label: string;
  people: Handle[];
  /** One a line, in the order in which they were done. */
  titles: string;
}

/** Spreads each area's tasks unevenly over the last working days. Most take a few days, and a few take weeks. */
export function finishedWork(areas: WorkArea[], days: number): SampleTask[] {
  const random = randomLcg(0.37);
  const below = (limit: number): number => randomInt.source(random)(limit)();
  const effort = randomLogNormal.source(random)(0.9, 0.7);

  const tasks = areas.flatMap(({ label, people, titles }) =>
    titles
      .trim()
      .split(/\s*\n\s*/)
      .map((title, index, { length }): SampleTask => {
        const done = Math.floor(((index + random()) / length - 1) * days);
        const started = done - Math.ceil(effort());
        const hasStartDate = random() < 0.3;
        return {
          title,
          labels: [label],
          assignee: found(people[below(people.length)]),
          priority: PRIORITIES[below(PRIORITIES.length)],
          ...(hasStartDate && { start: started }),
          // Enough to fill this month's calendar, whatever day of it today is.
          ...((hasStartDate || done >= -25) && { due: done + (index % 2) }),
          // Work is planned once a week.
          made: 5 * Math.floor((started - 1 - below(15)) / 5),
          started,
          done,
        };
      }),
  );
  return sortBy(tasks, ['made']);
}
