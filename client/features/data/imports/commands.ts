import { Upload } from '@lucide/vue';
import type { PaletteCommands } from '@/shared/commands.ts';
import { t } from '@/shared/i18n.ts';

const commands: PaletteCommands = ({ project, visit }) => [
  {
    label: t('imports.tasks'),
    group: 'project',
    icon: Upload,
    enabled: () => Boolean(project?.permissions.contribute),
    run: () => visit({ name: 'import', query: { project: project?.id } }),
  },
];

export default commands;
