import { ArrowRightLeft, Plus, Trash2 } from '@lucide/vue';
import type { PaletteCommands } from '@/shared/commands.ts';
import { t } from '@/shared/i18n.ts';
import { useLayout } from '@/shared/layout.ts';

const commands: PaletteCommands = ({ project, visit }) => [
  // On a wide screen the sidebar offers it, without leaving the page.
  {
    label: t('projects.new'),
    group: 'create',
    icon: Plus,
    enabled: () => !useLayout().isWide,
    run: () => visit({ name: 'projects' }, 'new project'),
  },
  {
    label: t('projects.transfer'),
    group: 'project',
    icon: ArrowRightLeft,
    enabled: () => Boolean(project?.permissions.update),
    run: () => visit({ name: 'project.settings' }, 'transfer project'),
  },
  {
    label: t('projects.delete'),
    group: 'project',
    icon: Trash2,
    enabled: () => Boolean(project?.permissions.delete),
    run: () => visit({ name: 'project.settings' }, 'delete project'),
  },
];

export default commands;
