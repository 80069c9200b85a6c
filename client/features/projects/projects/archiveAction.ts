import { Archive, ArchiveRestore } from '@lucide/vue';
import type { Command } from '@/shared/commands.ts';
import type { ProjectSummaryFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { reportUnsaved } from '@/shared/toasts.ts';
import { setArchived } from './changes.ts';

/** Archives the project, or brings it back. */
export const archiveAction = (project: ProjectSummaryFragment): Command => ({
  label: t(project.archivedAt ? 'projects.archive.undo' : 'projects.archive.do'),
  icon: project.archivedAt ? ArchiveRestore : Archive,
  run: () => setArchived(project, !project.archivedAt).catch(reportUnsaved),
});
