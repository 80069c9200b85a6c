import { Plus } from '@lucide/vue';
import type { PaletteCommands } from '@/shared/commands.ts';
import { t } from '@/shared/i18n.ts';

const commands: PaletteCommands = ({ project, visit }) => [
  {
    label: t('board.addColumn'),
    group: 'project',
    icon: Plus,
    enabled: () => Boolean(project?.permissions.administer),
    run: () => visit({ name: 'project.board' }, 'add column'),
  },
];

export default commands;
