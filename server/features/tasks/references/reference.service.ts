import { groupBy, uniq } from 'es-toolkit';
import { z } from 'zod';
import { parseIdentifier } from '#common/identifiers';
import { MAX_REFERENCES } from '#common/limits';
import type { Context } from '#platform/context';
import { isUuid, parse } from '#platform/validation';
import { loadTask, type Task } from '#features/tasks/tasks';
import { type Asked, readMatches } from './reference.queries.ts';

const referencesInput = z.object({
  references: z
    .array(z.string().max(100, 'must be at most 100 characters'))
    .max(MAX_REFERENCES, `must have at most ${MAX_REFERENCES} items`),
});

/** An entry for each different reference, in order. Text that is neither an identifier nor an id fits nothing. */
export async function resolveReferences(
  ctx: Context,
  input: z.input<typeof referencesInput>,
): Promise<{ reference: string; tasks: Task[] }[]> {
  const references = uniq(parse(referencesInput, input).references);
  const asked = references.flatMap((reference): Asked[] => {
    const read = isUuid(reference) ? { id: reference } : parseIdentifier(reference);
    return read ? [{ reference, ...read }] : [];
  });
  const matches = new Map(
    Object.entries(groupBy(await readMatches(ctx, asked), ({ reference }) => reference)),
  );
  return Promise.all(
    references.map(async (reference) => {
      const tasks = await Promise.all((matches.get(reference) ?? []).map(({ id }) => loadTask(ctx, id)));
      return { reference, tasks: tasks.filter((task) => task !== undefined) };
    }),
  );
}
