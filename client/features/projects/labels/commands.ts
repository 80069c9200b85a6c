import { Tag } from '@lucide/vue';
import type { PaletteCommands } from '@/shared/commands.ts';
import { t } from '@/shared/i18n.ts';

const commands: PaletteCommands = ({ project, visit }) => [
  {
    label: t('labels.new'),
    group: 'project',
    icon: Tag,
    enabled: () => Boolean(project?.permissions.administer),
    run: () => visit({ name: 'project.settings' }, 'new label'),
  },
];

export default commands;
