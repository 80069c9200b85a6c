import { generateKeyBetween } from 'fractional-indexing';
import { v7 as newId } from 'uuid';
import { PRESET_COLUMNS } from '#common/column-presets';
import { found } from '#platform/errors';
import { textsFor } from '#platform/text/language';
import { loadUser } from '#features/identity/users';
import { projectSetUps } from '#features/projects/projects';
import { Column } from './column.entity.ts';

/** Without a preset the names are English, as programs that know nothing of presets may look a column up by its name. */
export const firstColumns = projectSetUps.add(async ({ ctx, em, project }, { columnPreset }) => {
  const reader = columnPreset ? found(await loadUser(ctx, project.ownerId)) : { language: null };
  let position: string | null = null;
  for (const { name, status, cancelled = false } of PRESET_COLUMNS[columnPreset ?? 'simple']) {
    position = generateKeyBetween(position, null);
    em.create(Column, {
      id: newId(),
      projectId: project.id,
      name: textsFor(name, reader),
      status,
      cancelled,
      position,
      wipLimit: null,
      trashedAt: null,
    });
  }
});
